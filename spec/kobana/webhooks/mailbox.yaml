x-events:
  MailboxEntry:
    description: Mailboxes.
    area: mailbox
    prefix: mailbox.entry
    object: {$ref: '#/components/schemas/MailboxEntry'}
    codes:
      mailbox.entry.db.{change}: {description: 'A mailbox {change}.'}
      mailbox.entry.file.received: {object: {$ref: '#/components/schemas/MailboxFileMove'}, description: A mailbox received a file.}
      mailbox.entry.file.sent: {object: {$ref: '#/components/schemas/MailboxFileMove'}, description: A mailbox sent a file.}
  MailboxFile:
    description: The files in mailboxes.
    area: mailbox
    prefix: mailbox.file
    object: {$ref: '#/components/schemas/MailboxFile'}
    codes:
      mailbox.file.db.{change}: {description: 'A file {change}.'}
  EmailChannel:
    description: The e-mail channels of mailboxes.
    area: mailbox
    prefix: mailbox.channel.email
    object: {$ref: '#/components/schemas/EmailChannel'}
    codes:
      mailbox.channel.email.db.{change}: {description: 'An e-mail channel {change}.'}
  S3Channel:
    description: The S3 channels of mailboxes.
    area: mailbox
    prefix: mailbox.channel.s3
    object: {$ref: '#/components/schemas/S3Channel'}
    codes:
      mailbox.channel.s3.db.{change}: {description: 'An S3 channel {change}.'}
      mailbox.channel.s3.fetch_all: {description: An S3 channel was told to fetch all its files.}
  SftpChannel:
    description: The SFTP channels of mailboxes.
    area: mailbox
    prefix: mailbox.channel.sftp
    object: {$ref: '#/components/schemas/SftpChannel'}
    codes:
      mailbox.channel.sftp.db.{change}: {description: 'An SFTP channel {change}.'}
      mailbox.channel.sftp.fetch_all: {description: An SFTP channel was told to fetch all its files.}
  SyncthingChannel:
    description: The Syncthing channels of mailboxes.
    area: mailbox
    prefix: mailbox.channel.syncthing
    object: {$ref: '#/components/schemas/SyncthingChannel'}
    codes:
      mailbox.channel.syncthing.db.{change}: {description: 'A Syncthing channel {change}.'}
  WhatsappChannel:
    description: The WhatsApp channels of mailboxes.
    area: mailbox
    prefix: mailbox.channel.whatsapp
    object: {$ref: '#/components/schemas/WhatsappChannel'}
    codes:
      mailbox.channel.whatsapp.db.{change}: {description: 'A WhatsApp channel {change}.'}
  EmailAccount:
    description: The addresses that e-mail is sent from.
    area: mailbox
    prefix: email_account
    object: {$ref: '#/components/schemas/EmailAccount'}
    codes:
      email_account.db.{change}: {description: 'An e-mail account {change}.'}
      email_account.identity.created: {description: The check of a sender's identity began.}
      email_account.identity.pending: {description: The check of a sender's identity is waiting.}
      email_account.identity.success: {x-departure: 'Documented, yet in no list.', description: A sender's identity was verified.}
      email_account.identity.failure: {description: A sender's identity could not be verified.}
      email_account.identity.error: {description: The check of a sender's identity met an error.}
      email_account.dns.not_ready: {description: A domain's DNS records are not in place.}
      email_account.dns.awaiting: {description: A domain's DNS records await their check.}
      email_account.dns.validated: {description: A domain's DNS records were verified.}
      email_account.dns.failure: {description: A domain's DNS records failed their check.}
      email_account.dns.error: {description: The check of a domain's DNS records met an error.}
components:
  schemas:
    MailboxFileMove:
      description: A file that entered or left a mailbox.
      type: object
      required: [file]
      properties:
        file: {$ref: '#/components/schemas/MailboxFile'}
        entry: {$ref: '#/components/schemas/MailboxEntry', description: The mailbox.}

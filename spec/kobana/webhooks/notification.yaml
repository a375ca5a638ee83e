x-events:
  WebhookEndpoint:
    description: Webhook endpoints.
    area: notification
    prefix: webhook
    object: {$ref: '#/components/schemas/WebhookEndpoint'}
    codes:
      webhook.db.{change}: {description: 'A webhook endpoint {change}.'}

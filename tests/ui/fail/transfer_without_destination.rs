use kobana::Money;
use kobana::common::PartyInput;
use kobana::transfer::{NewPixKeyTransfer, TransferKeyType};

fn transfer(beneficiary: PartyInput) {
    let _ = NewPixKeyTransfer::builder()
        .amount(Money::from_cents(100))
        .financial_account_uid("an-account")
        .beneficiary(beneficiary)
        .key_type(TransferKeyType::Email)
        .build();
}

fn main() {}

use kobana::boleto::*;
use kobana::charge::*;
use kobana::payment::*;
use kobana::transfer::*;
use kobana::{Violation, Violations};

use super::*;

/// Each field that is named, a warning's after a `?`.
fn named(result: Result<Vec<Violation>, Violations>) -> String {
    let is_refused = result.is_err();
    let found = result.unwrap_or_else(|all| all.iter().cloned().collect());
    assert_eq!(is_refused, found.iter().any(|it| !it.is_warning()));
    let name = |it: &Violation| format!("{}{}", if it.is_warning() { "?" } else { "" }, it.field());
    found.iter().map(name).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_key_must_be_of_its_type() {
    use TransferKeyType::*;
    let keys = [
        (Cpf, CPF),
        (Cnpj, CNPJ),
        (Email, "ana@example.com"),
        (Phone, "+5581998765432"),
        (Random, "0b6c5e1a-9f2d-4c7e-8a3b-1d5f7e9c2a40"),
    ];
    for (kind, _) in &keys {
        for (own, key) in &keys {
            let found = named(transfer().key_type(kind.clone()).key(*key).build().check());
            assert_eq!(
                found,
                if own == kind { "" } else { "key" },
                "{key} as {kind}"
            );
        }
        assert_eq!(
            named(transfer().key_type(kind.clone()).key(" ").build().check()),
            "key"
        );
    }
    let newer = transfer().key_type("iban".parse().unwrap()).key("anything");
    assert_eq!(named(newer.build().check()), "");
}

#[test]
fn every_violation_is_named_by_its_path_and_shows_no_value() {
    let mut wrong = transfer()
        .key_type(TransferKeyType::Cpf)
        .key("ana@example.com")
        .build();
    wrong.beneficiary.document_number = "529.982.247-26".into();
    wrong.amount = "33.3333".parse().unwrap();
    let right = transfer().key_type(TransferKeyType::Cpf).key(CPF).build();
    let batch = NewPixTransferBatch::builder()
        .financial_account_uid("a")
        .transfers([right, wrong.clone()])
        .build();
    assert_eq!(
        named(batch.check()),
        "transfers[1].amount transfers[1].beneficiary.document_number transfers[1].key"
    );
    assert_eq!(
        named(NewPixTransfer::from(wrong).check()),
        "amount beneficiary.document_number key"
    );
    let error = batch.check().unwrap_err();
    let text = format!("{error} {error:?}");
    assert!(
        text.contains("wrong check digits") && text.contains("`key_type`"),
        "{text}"
    );
    assert!(
        !text.contains("ana@") && !text.contains("529") && !text.contains("33"),
        "{text}"
    );
}

#[test]
fn half_a_pair_is_named() {
    use BankBilletFineType::{Amount, None, Percentage};
    let discount = || {
        boleto().discount(BankBilletDiscount::Amounts {
            first: (5, reais(9)),
            second: Option::None,
            third: Option::None,
        })
    };
    for (new, expected) in [
        (boleto(), ""),
        (boleto().fine_type(Percentage), "fine_percentage"),
        (
            boleto().fine_type(Percentage).fine_value(reais(2)),
            "fine_percentage fine_value",
        ),
        (boleto().fine_value(reais(2)), "fine_type"),
        (boleto().fine_type(None).fine_value(reais(2)), "fine_value"),
        (
            boleto()
                .fine_type(Amount)
                .fine_value(reais(2))
                .fine_percentage(percent(0)),
            "",
        ),
        (
            boleto()
                .fine_type("9".parse().unwrap())
                .fine_value(reais(2)),
            "",
        ),
        (
            boleto().interest_type(BankBilletInterestType::MonthlyPercentage),
            "interest_percentage",
        ),
        (boleto().reduction_amount(reais(2)), "reduction_type"),
        (discount(), ""),
        (
            discount().second_discount_value(reais(4)),
            "second_discount_value",
        ),
        (
            discount().days_for_third_discount(2),
            "days_for_third_discount",
        ),
        (
            discount()
                .days_for_second_discount(2)
                .second_discount_value(reais(4)),
            "",
        ),
    ] {
        let new = new.build();
        assert_eq!(named(new.check()), expected, "{new:?}");
    }
    assert_eq!(
        named(pix().fine(PixFineTerms::Amount(reais(2))).build().check()),
        "revoke_days"
    );
    let as_on_a_boleto = pix()
        .revoke_days(9)
        .fine_type("1".parse().unwrap())
        .fine_percentage(percent(2));
    assert_eq!(
        named(as_on_a_boleto.build().check()),
        "fine_amount fine_percentage"
    );
}

#[test]
fn a_change_may_lean_on_what_the_record_has() {
    let change = BankBilletUpdate::builder;
    assert_eq!(named(change().fine_value(reais(2)).build().check()), "");
    assert_eq!(
        named(
            change()
                .fine_type(BankBilletFineType::Amount)
                .build()
                .check()
        ),
        "?fine_value"
    );
    let slip = change()
        .fine_type(BankBilletFineType::Percentage)
        .fine_value(reais(2));
    assert_eq!(named(slip.build().check()), "?fine_percentage fine_value");
    assert_eq!(
        named(BankBilletDuplicateRequest::builder().build().check()),
        ""
    );
}

#[test]
fn a_boleto_needs_its_payer() {
    let nobody = named(boleto_without_payer().build().check());
    assert_eq!(
        nobody
            .split(' ')
            .filter(|it| it.starts_with("customer_"))
            .count(),
        7,
        "{nobody}"
    );
    let half = boleto_without_payer()
        .customer_person_name("Ana")
        .customer_cnpj_cpf("");
    let half = named(half.build().check());
    assert!(
        half.contains("customer_cnpj_cpf") && !half.contains("customer_person_name"),
        "{half}"
    );
}

#[test]
fn an_amount_that_differs_from_its_code_is_a_warning() {
    let pay = |amount, code: &str| {
        BoletoPaymentInput::builder()
            .amount(reais(amount))
            .code(code)
            .build()
            .check()
    };
    assert_eq!(named(pay(1500, LINE)), "");
    assert_eq!(
        pay(15, LINE).unwrap()[0].to_string(),
        "`amount` is less than the amount in `code`"
    );
    assert_eq!(named(pay(1530, LINE)), "?amount");
    assert_eq!(named(pay(1500, &LINE.replace("01234", "01284"))), "code");

    let bill = PaymentBillInput::builder().code(LINE).build();
    let nested = BoletoPaymentRequest::builder()
        .amount(reais(15))
        .financial_account_uid("a")
        .bank_billet(bill);
    assert_eq!(named(NewPayment::from(nested.build()).check()), "?amount");

    let from_code = |cents| {
        let due = "2027-01-15".parse().unwrap();
        let code =
            kobana::brazil::BoletoCode::issue(1, due, Money::from_cents(cents), &"0".repeat(25));
        NewBarcodePayment::builder()
            .code(code.unwrap())
            .payment_account_uid("a")
            .build()
            .check()
    };
    assert_eq!([named(from_code(100)), named(from_code(0))], ["", "amount"]);
}

#[test]
fn lengths_bounds_txids_and_what_the_vendor_now_requires() {
    for (new, expected) in [
        (pix().message("ç".repeat(140)), ""),
        (pix().message("ç".repeat(141)), "message"),
        (pix().amount(Money::ZERO), "amount"),
        (pix().revoke_days(366), "revoke_days"),
        (pix().txid("a".repeat(26)), ""),
        (pix().txid("invoice1017"), "txid"),
        (pix().txid("0b6c5e1a-9f2d-4c7e-8a3b-1d5f7e9c"), "txid"),
    ] {
        assert_eq!(named(new.build().check()), expected);
    }
    let token = kobana::admin::NewAccessToken::builder().build();
    assert_eq!(named(token.check()), "expires_at reminder_emails");
    let gru = GruInput::builder()
        .expire_at("2027-01-15".parse().unwrap())
        .total_amount(reais(5));
    assert_eq!(named(gru.build().check()), "code taxpayer_number");
}

#[test]
fn what_the_vendors_own_examples_get_wrong_is_only_a_warning_there() {
    let debtor = serde_json::json!({"nome": "Ana", "cpf": "52998224726"});
    let link = serde_json::json!({"contrato": "1".repeat(36), "devedor": debtor});
    let link: pix_api::automatico::VinculoInput = serde_json::from_value(link).unwrap();
    assert_eq!(named(link.check()), "?devedor.cpf contrato");
    assert_eq!(named(link.devedor.check()), "cpf");
}

#[test]
fn a_tax_with_no_format_is_paid_by_its_code() {
    let tax = || {
        let tax = NewTaxPayment::builder().amount("10".parse().unwrap());
        tax.kind("darf".parse().unwrap()).financial_account_uid("a")
    };
    assert_eq!(named(tax().build().check()), "code");
    assert_eq!(named(tax().format(TaxFormat::Code).build().check()), "code");
    assert_eq!(named(tax().format(TaxFormat::Data).build().check()), "data");
}

//! A charge from the types of `pix-api`.

use std::fmt::Display;

use pix_api::cobv::{Cobv, Desconto, NewCobv, RegraDesconto};

use super::{Charge, Discount, Error, Interest, Portion};
use crate::{Date, Decimal, Money};

const DUE_DATE: &str = "calendario.dataDeVencimento";
const VALIDITY: &str = "calendario.validadeAposVencimento";
const REBATE: &str = "valor.abatimento";
const DISCOUNT: &str = "valor.desconto";
const INTEREST: &str = "valor.juros";
const FINE: &str = "valor.multa";

/// Takes the terms of a charge that a PSP returned. A term that is there but cannot be read is an error, never left out.
impl TryFrom<&Cobv> for Charge {
    type Error = Error;

    fn try_from(cobv: &Cobv) -> Result<Self, Error> {
        let (valor, calendario) = (
            &cobv.valor,
            cobv.calendario.as_ref().ok_or(unreadable(DUE_DATE))?,
        );
        let set_aside = [
            (VALIDITY, &calendario.extra),
            (REBATE, &valor.extra),
            (DISCOUNT, &valor.extra),
            (INTEREST, &valor.extra),
            (FINE, &valor.extra),
        ];
        for (field, extra) in set_aside {
            if extra
                .mismatched()
                .any(|(name, _)| field.rsplit('.').next() == Some(name))
            {
                return Err(unreadable(field));
            }
        }
        let due = calendario.data_de_vencimento.ok_or(unreadable(DUE_DATE))?;
        let mut charge = start(valor.original, due, calendario.validade_apos_vencimento)?;
        if let Some(it) = &valor.abatimento {
            charge = charge.rebate(term(
                REBATE,
                it.modalidade.as_ref(),
                it.valor_perc,
                Portion::from_modality,
            )?);
        }
        if let Some(it) = &valor.desconto {
            charge = charge.discount(discount(it)?);
        }
        if let Some(it) = &valor.juros {
            charge = charge.interest(term(
                INTEREST,
                it.modalidade.as_ref(),
                it.valor_perc,
                Interest::from_modality,
            )?);
        }
        if let Some(it) = &valor.multa {
            charge = charge.fine(term(
                FINE,
                it.modalidade.as_ref(),
                it.valor_perc,
                Portion::from_modality,
            )?);
        }
        Ok(charge)
    }
}

/// Takes the terms of a charge that has yet to be sent.
impl TryFrom<&NewCobv> for Charge {
    type Error = Error;

    fn try_from(cobv: &NewCobv) -> Result<Self, Error> {
        let (valor, calendario) = (&cobv.valor, &cobv.calendario);
        let mut charge = start(
            valor.original,
            calendario.data_de_vencimento,
            calendario.validade_apos_vencimento,
        )?;
        if let Some(it) = &valor.abatimento {
            charge = charge.rebate(term(
                REBATE,
                Some(&it.modalidade),
                Some(it.valor_perc),
                Portion::from_modality,
            )?);
        }
        if let Some(it) = &valor.desconto {
            let modality = Some(&it.modalidade);
            charge = charge.discount(match &it.regra {
                RegraDesconto::DescontoDataFixa(deadlines) => until(
                    modality,
                    deadlines
                        .iter()
                        .map(|it| (Some(it.data), Some(it.valor_perc))),
                )?,
                RegraDesconto::ValorPerc(value) => term(
                    DISCOUNT,
                    modality,
                    Some(*value),
                    Discount::from_daily_modality,
                )?,
                _ => return Err(unreadable(DISCOUNT)),
            });
        }
        if let Some(it) = &valor.juros {
            charge = charge.interest(term(
                INTEREST,
                Some(&it.modalidade),
                Some(it.valor_perc),
                Interest::from_modality,
            )?);
        }
        if let Some(it) = &valor.multa {
            charge = charge.fine(term(
                FINE,
                Some(&it.modalidade),
                Some(it.valor_perc),
                Portion::from_modality,
            )?);
        }
        Ok(charge)
    }
}

fn start(original: Money, due: Date, validity: Option<i64>) -> Result<Charge, Error> {
    let charge = Charge::new(original, due);
    match validity {
        None => Ok(charge),
        Some(..0) => Err(Error::invalid(VALIDITY, "must not be negative")),
        Some(days) => Ok(charge.payable_days_after(days.try_into().unwrap_or(u32::MAX))),
    }
}

fn discount(desconto: &Desconto) -> Result<Discount, Error> {
    let modality = desconto.modalidade.as_ref();
    match desconto.desconto_data_fixa.as_deref() {
        None | Some([]) => term(
            DISCOUNT,
            modality,
            desconto.valor_perc,
            Discount::from_daily_modality,
        ),
        Some(deadlines) => until(
            modality,
            deadlines.iter().map(|it| (it.data, it.valor_perc)),
        ),
    }
}

fn until(
    modality: Option<&impl Display>,
    deadlines: impl Iterator<Item = (Option<Date>, Option<Money>)>,
) -> Result<Discount, Error> {
    deadlines
        .map(|(date, value)| {
            Ok((
                date.ok_or(unreadable(DISCOUNT))?,
                term(DISCOUNT, modality, value, Portion::from_modality)?,
            ))
        })
        .collect::<Result<_, _>>()
        .map(Discount::Until)
}

fn term<T>(
    field: &'static str,
    modality: Option<&impl Display>,
    value: Option<Money>,
    read: fn(i64, Decimal) -> Result<T, Error>,
) -> Result<T, Error> {
    let modality = modality.and_then(|modality| modality.to_string().parse().ok());
    let (modality, value) = modality.zip(value).ok_or(unreadable(field))?;
    read(modality, value.into()).map_err(|_| {
        Error::invalid(
            field,
            "has a modalidade that is unknown or does not suit it",
        )
    })
}

fn unreadable(field: &'static str) -> Error {
    Error::invalid(field, "is missing, incomplete or in an unexpected shape")
}

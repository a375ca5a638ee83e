//! The rules of a request's fields, which are tried on the JSON that would be sent.

use super::decode::member_step;
use super::{Encoder, Json, Violation, Violations, Wire};
use crate::brazil::{BoletoCode, Cnpj, Cpf, InvalidValue, PixKey, TaxId};
use crate::{Decimal, Money};

type Names = &'static [&'static str];

/// What must be true of one field. The names in it are those of fields beside it.
#[derive(Debug, Clone, Copy)]
pub enum Rule {
    /// In characters, or in items.
    MinLength(u64),
    MaxLength(u64),
    Minimum(&'static str),
    Maximum(&'static str),
    Above(&'static str),
    Below(&'static str),
    Holds(Holds),
    /// The same, of the kind that this field names.
    HoldsKind(Holds, &'static str),
    Needed,
    /// When that field has one of these values.
    NeededWhen(&'static str, Names),
    /// The same as a warning, since the record that the request changes may have it already.
    UsualWhen(&'static str, Names),
    NeededWith(Names),
    NeededWithout(Names),
    UnusedWhen(&'static str, Names),
    UnusedWithout(Names),
    /// What the rules so far found in it, or under it, is only a warning.
    OnlyWarns,
    /// It pays the boleto whose code is at this path.
    AmountOf(Names),
}

/// What a text stands for.
#[derive(Debug, Clone, Copy)]
pub enum Holds {
    Cpf,
    Cnpj,
    TaxId,
    PixKey,
    BoletoCode,
    Txid,
}

/// `check` of every request type.
pub fn check(request: &dyn Wire) -> Result<Vec<Violation>, Violations> {
    Violations::judge(violations(request))
}

pub(crate) fn violations(request: &dyn Wire) -> Vec<Violation> {
    let mut encoder = Encoder {
        violations: Some(Vec::new()),
        ..Encoder::default()
    };
    request.encode(&mut encoder);
    encoder.violations.unwrap_or_default()
}

/// Tries the rules of one object. What `found` has from `own_from` on was found in its fields.
pub(super) fn apply(
    rules: &[(&str, Rule)],
    object: &Json<'_>,
    found: &mut Vec<Violation>,
    own_from: usize,
) {
    for (name, rule) in rules {
        if let Rule::OnlyWarns = rule {
            let within = found
                .iter_mut()
                .skip(own_from)
                .filter(|it| it.top_field() == *name);
            within.for_each(|it| it.is_warning = true);
        }
        let broken = match object
            .get(name)
            .filter(|value| !matches!(value, Json::Null))
        {
            Some(value) if !is_blank(value) => rule.against_value(value, object),
            Some(blank) => {
                (rule.against_absence(object)).or_else(|| rule.against_blank(blank, object))
            }
            None => rule.against_absence(object),
        };
        found.extend(broken.map(|text| Violation {
            is_warning: rule.only_warns(object.get(name)),
            related: rule.related(),
            ..Violation::new(&member_step(name), text)
        }));
    }
}

impl Rule {
    fn against_value(self, value: &Json<'_>, object: &Json<'_>) -> Option<String> {
        let (length, unit) = match value {
            Json::Array(items) => (items.len() as u64, "items"),
            other => (
                other.scalar_text().unwrap_or_default().chars().count() as u64,
                "characters",
            ),
        };
        match self {
            Self::MinLength(least) => {
                (length < least).then(|| format!("has fewer than {least} {unit}"))
            }
            Self::MaxLength(most) => {
                (length > most).then(|| format!("has more than {most} {unit}"))
            }
            Self::Minimum(least) => (number(value)? < Decimal::from_wire(least)?)
                .then(|| format!("is less than {least}")),
            Self::Maximum(most) => {
                (number(value)? > Decimal::from_wire(most)?).then(|| format!("is more than {most}"))
            }
            Self::Above(bound) => (number(value)? <= Decimal::from_wire(bound)?)
                .then(|| format!("is not more than {bound}")),
            Self::Below(bound) => (number(value)? >= Decimal::from_wire(bound)?)
                .then(|| format!("is not less than {bound}")),
            Self::Holds(holds) => holds.fault(value.as_str()?),
            Self::HoldsKind(holds, field) => match object.get(field).and_then(Json::as_str) {
                Some(kind) => {
                    let cause = fault_as(kind, value.as_str()?)?;
                    Some(format!("is not what `{field}` says: {cause}"))
                }
                None => holds.fault(value.as_str()?),
            },
            Self::UnusedWhen(kind, values) => (counts(value) && is_one_of(object, kind, values))
                .then(|| format!("has no effect with this `{kind}`")),
            Self::UnusedWithout(others) => {
                let is_alone = others.iter().all(|it| object.get(it).is_none_or(is_blank));
                (counts(value) && is_alone)
                    .then(|| format!("has no effect without `{}`", others.join("` or `")))
            }
            Self::AmountOf(path) => {
                let face = code_at(object, path)?.amount()?;
                let paid = Money::from_wire(&value.scalar_text()?.replace(',', "."))?;
                let side = if paid < face { "less" } else { "more" };
                (paid != face).then(|| format!("is {side} than the amount in `{}`", path.join(".")))
            }
            _ => None,
        }
    }

    /// Blank text clears an optional field, so only a length speaks against it. `Needed` guards the others.
    fn against_blank(self, blank: &Json<'_>, object: &Json<'_>) -> Option<String> {
        matches!(self, Self::MinLength(_)).then(|| self.against_value(blank, object))?
    }

    fn against_absence(self, object: &Json<'_>) -> Option<String> {
        let is_set = |name: &&&str| object.get(name).is_some_and(counts);
        match self {
            Self::Needed => Some("is needed".to_owned()),
            Self::NeededWhen(kind, values) => {
                is_one_of(object, kind, values).then(|| format!("is needed with this `{kind}`"))
            }
            Self::UsualWhen(kind, values) => is_one_of(object, kind, values)
                .then(|| format!("is needed with this `{kind}`, unless the record has it already")),
            Self::NeededWith(others) => {
                Some(format!("is needed with `{}`", others.iter().find(is_set)?))
            }
            Self::NeededWithout(others) => (!others.iter().any(|name| is_set(&name)))
                .then(|| format!("is needed unless `{}` is set", others.join("` or `"))),
            Self::AmountOf(path) => (code_at(object, path)?.amount().is_none())
                .then(|| format!("is needed, since `{}` carries no amount", path.join("."))),
            _ => None,
        }
    }

    /// Interest or a discount makes another amount than the code's lawful.
    fn only_warns(self, value: Option<&Json<'_>>) -> bool {
        match self {
            Self::AmountOf(_) => value.is_some_and(|value| !is_blank(value)),
            rule => matches!(rule, Self::UsualWhen(..)),
        }
    }

    fn related(self) -> Vec<&'static str> {
        match self {
            Self::HoldsKind(_, other)
            | Self::NeededWhen(other, _)
            | Self::UsualWhen(other, _)
            | Self::UnusedWhen(other, _) => vec![other],
            Self::NeededWith(others)
            | Self::NeededWithout(others)
            | Self::UnusedWithout(others)
            | Self::AmountOf(others) => others.to_vec(),
            _ => Vec::new(),
        }
    }
}

impl Holds {
    pub(crate) fn fault(self, text: &str) -> Option<String> {
        let cause = match self {
            Self::Cpf => text.parse::<Cpf>().err(),
            Self::Cnpj => text.parse::<Cnpj>().err(),
            Self::TaxId => text.parse::<TaxId>().err(),
            // Without its kind, a phone that lacks the `+` is no sure slip.
            Self::PixKey => text
                .parse::<PixKey>()
                .err()
                .filter(|_| PixKey::phone(text).is_err()),
            Self::BoletoCode => text.parse::<BoletoCode>().err(),
            Self::Txid => {
                let is_txid = (26..=35).contains(&text.len())
                    && text.bytes().all(|it| it.is_ascii_alphanumeric());
                (!is_txid).then_some(InvalidValue::new(
                    "a charge's txid",
                    "must be 26 to 35 ASCII letters and digits",
                ))
            }
        };
        Some(format!("is not valid: {}", cause?))
    }
}

/// Of any other kind nothing is known, so nothing is said.
fn fault_as(kind: &str, text: &str) -> Option<InvalidValue> {
    match kind.to_ascii_lowercase().as_str() {
        "cpf" => text.parse::<Cpf>().err(),
        "cnpj" => text.parse::<Cnpj>().err(),
        "email" => PixKey::email(text).err(),
        "phone" if text.parse::<Cpf>().is_ok_and(|cpf| cpf.formatted() == text) => Some(
            InvalidValue::new("a phone key", "is never punctuated as a CPF"),
        ),
        "phone" => PixKey::phone(text).err(),
        "random" => PixKey::random(text).err(),
        _ => None,
    }
}

fn is_blank(value: &Json<'_>) -> bool {
    match value {
        Json::Null => true,
        Json::Array(items) => items.is_empty(),
        other => other.as_str().is_some_and(|text| text.trim().is_empty()),
    }
}

/// A zero is how replies spell a term that does not apply, and requests are made from replies.
fn counts(value: &Json<'_>) -> bool {
    !is_blank(value) && number(value) != Some(Decimal::from(0))
}

fn number(value: &Json<'_>) -> Option<Decimal> {
    Decimal::from_wire(&value.scalar_text()?.replace(',', "."))
}

fn is_one_of(object: &Json<'_>, name: &str, values: &[&str]) -> bool {
    let value = object.get(name).and_then(Json::scalar_text);
    value.is_some_and(|value| values.contains(&value))
}

fn code_at(object: &Json<'_>, path: &[&str]) -> Option<BoletoCode> {
    let code = path.iter().try_fold(object, |json, name| json.get(name))?;
    code.as_str()?.parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_exclusive_bound_refuses_its_own_value() {
        let refused = |rule: Rule| {
            let breaks = |text: &str| rule.against_value(&Json::Number(text.into()), &Json::Null);
            ["4.99", "5.00", "5.01"].map(|text| breaks(text).is_some())
        };
        assert_eq!(refused(Rule::Minimum("5")), [true, false, false]);
        assert_eq!(refused(Rule::Above("5")), [true, true, false]);
        assert_eq!(refused(Rule::Maximum("5")), [false, false, true]);
        assert_eq!(refused(Rule::Below("5")), [false, true, true]);
    }
}

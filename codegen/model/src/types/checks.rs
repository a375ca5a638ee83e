//! Reads what `check()` asks of each field of a request.

use indexmap::IndexMap;
use serde_json::Value;

use super::records::all_properties;
use super::{Direction, Schemas};
use crate::node::{Schema, scalar_text};

/// The marks that only a request's fields can have.
const MARKS: [&str; 5] = ["x-warns", "x-holds", "x-kind-in", "x-needed", "x-amount-of"];

pub(super) type Properties<'d> = IndexMap<&'d str, Schema<'d>>;

/// Named as the runtime's `Rule` names them.
#[derive(Debug, Clone, PartialEq)]
pub enum Check {
    MinLength(u64),
    MaxLength(u64),
    Minimum(String),
    Maximum(String),
    Above(String),
    Below(String),
    Holds(Holds),
    HoldsKind(Holds, String),
    Needed,
    NeededWhen(String, Vec<String>),
    UsualWhen(String, Vec<String>),
    NeededWith(Vec<String>),
    NeededWithout(Vec<String>),
    UnusedWhen(String, Vec<String>),
    UnusedWithout(Vec<String>),
    AmountOf(Vec<String>),
    OnlyWarns,
}

/// What a text stands for. Each but `Txid` is a type of the module `brazil`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Holds {
    Cpf,
    Cnpj,
    TaxId,
    PixKey,
    BoletoCode,
    Txid,
}

impl Holds {
    pub(crate) fn of(schema: &Schema<'_>) -> Option<Self> {
        Some(match schema.text("x-holds")? {
            "cpf" => Self::Cpf,
            "cnpj" => Self::Cnpj,
            "tax-id" => Self::TaxId,
            "pix-key" => Self::PixKey,
            "boleto-code" => Self::BoletoCode,
            "txid" => Self::Txid,
            _ => return None,
        })
    }

    /// The kinds that it comes in, as an enum beside it must spell them in some case.
    pub fn kinds(self) -> &'static [&'static str] {
        match self {
            Self::TaxId => &["cpf", "cnpj"],
            Self::PixKey => &["cpf", "cnpj", "email", "phone", "random"],
            _ => &[],
        }
    }
}

impl<'d> Schemas<'d> {
    /// The checks of an object's properties, each with its property. `is_required` says which a builder demands.
    pub(super) fn checks(
        &mut self,
        properties: &Properties<'d>,
        is_required: impl Fn(&str) -> bool,
        direction: Direction,
    ) -> Vec<(String, Check)> {
        let mut all = Vec::new();
        for (name, property) in properties {
            let read = match MARKS.iter().find(|mark| property.get(mark).is_some()) {
                _ if direction == Direction::Request => {
                    marks(property, properties, is_required(name))
                }
                Some(mark) => Err(format!("`{mark}` means nothing in a response")),
                None => continue,
            };
            match read {
                Ok(marks) => all.extend(
                    bounds(property)
                        .chain(marks)
                        .map(|it| ((*name).to_owned(), it)),
                ),
                Err(fault) => {
                    self.report(property.pointer(), fault, "see docs/maintaining/spec.md")
                }
            }
        }
        all
    }
}

pub(super) fn bounds(property: &Schema<'_>) -> impl Iterator<Item = Check> + use<> {
    let (least, most) = match property.json_type() {
        Some("array") => ("minItems", "maxItems"),
        _ => ("minLength", "maxLength"),
    };
    // A date or an amount is spelled by the runtime, and a file is no text.
    let has_length = match property.json_type() {
        Some("string") => !matches!(
            property.text("format"),
            Some("binary" | "date" | "date-time" | "money" | "rate")
        ),
        other => other == Some("array"),
    };
    let count = |key| property.get(key)?.value.as_u64().filter(|_| has_length);
    let bound = |key, exclusive, [with, without]: [fn(String) -> Check; 2]| {
        let is_exclusive = property.get(exclusive).is_some_and(|it| *it.value == true);
        scalar_text(property.get(key)?.value).map(if is_exclusive { without } else { with })
    };
    [
        count(least)
            .filter(|least| *least > 0)
            .map(Check::MinLength),
        count(most).map(Check::MaxLength),
        bound(
            "minimum",
            "exclusiveMinimum",
            [Check::Minimum, Check::Above],
        ),
        bound(
            "maximum",
            "exclusiveMaximum",
            [Check::Maximum, Check::Below],
        ),
    ]
    .into_iter()
    .flatten()
}

fn marks(
    property: &Schema<'_>,
    siblings: &Properties<'_>,
    is_required: bool,
) -> Result<Vec<Check>, String> {
    let held = ["items", "additionalProperties"].map(|key| property.nested(key));
    for inner in held.iter().flatten() {
        if let Some(mark) = MARKS.iter().find(|mark| inner.get(mark).is_some()) {
            return Err(format!("`{mark}` checks nothing inside a list or a map"));
        }
    }
    let mut checks = Vec::new();
    let holds = Holds::of(property);
    if holds.is_some() && property.json_type() != Some("string") {
        return Err("`x-holds` takes a string".to_owned());
    }
    match (holds, property.text("x-kind-in")) {
        (Some(holds), Some(field)) if !holds.kinds().is_empty() => {
            let listed = values_of(siblings, field)?;
            let is_listed = |kind: &&&str| listed.iter().any(|it| it.eq_ignore_ascii_case(kind));
            if let Some(kind) = holds.kinds().iter().find(|kind| !is_listed(kind)) {
                return Err(format!("the enum of `{field}` has no value `{kind}`"));
            }
            checks.push(Check::HoldsKind(holds, field.to_owned()));
        }
        (_, Some(_)) => {
            return Err("`x-kind-in` needs `x-holds: tax-id` or `x-holds: pix-key`".to_owned());
        }
        (holds, None) => checks.extend(holds.map(Check::Holds)),
    }
    // A builder is content with blank text.
    checks.extend((holds.is_some() && is_required).then_some(Check::Needed));
    if let Some(needed) = property.get("x-needed") {
        checks.extend(needs(needed.value, siblings)?);
    }
    if let Some(path) = property.text("x-amount-of") {
        if property.text("format") != Some("money") || !leads_to_a_code(path, siblings) {
            return Err(
                "`x-amount-of` stands on money, and names a field with `x-holds: boleto-code`"
                    .to_owned(),
            );
        }
        checks.push(Check::AmountOf(
            path.split('.').map(str::to_owned).collect(),
        ));
    }
    checks.extend(property.get("x-warns").map(|_| Check::OnlyWarns));
    Ok(checks)
}

fn needs(mark: &Value, siblings: &Properties<'_>) -> Result<Vec<Check>, String> {
    let misspelt = || {
        "`x-needed` is `true`, a list of fields, or a map from a field to a list of its values"
            .to_owned()
    };
    let texts = |list: &Value| -> Result<Vec<String>, String> {
        let texts = list
            .as_array()
            .filter(|list| !list.is_empty())
            .and_then(|list| list.iter().map(scalar_text).collect());
        texts.ok_or_else(misspelt)
    };
    let when = |(field, values): (&String, &Value)| {
        let mut values = values.as_array().ok_or_else(misspelt)?.clone();
        let when_unset = (values.contains(&Value::Null)).then(|| vec![field.clone()]);
        values.retain(|value| !value.is_null());
        let (values, listed) = (texts(&values.into())?, values_of(siblings, field)?);
        if let Some(value) = values.iter().find(|value| !listed.contains(value)) {
            return Err(format!("the enum of `{field}` has no value `{value}`"));
        }
        let when_set = Check::NeededWhen(field.clone(), values);
        Ok([Some(when_set), when_unset.map(Check::NeededWithout)])
    };
    match mark {
        Value::Bool(true) => Ok(vec![Check::Needed]),
        Value::Object(fields) if !fields.is_empty() => {
            let checks = fields.iter().map(when).collect::<Result<Vec<_>, _>>()?;
            Ok(checks.into_iter().flatten().flatten().collect())
        }
        list => {
            let others = texts(list)?;
            others
                .iter()
                .try_for_each(|name| sibling(siblings, name).map(drop))?;
            Ok(vec![Check::NeededWith(others)])
        }
    }
}

fn leads_to_a_code(path: &str, properties: &Properties<'_>) -> bool {
    let (name, rest) = path.split_once('.').unwrap_or((path, ""));
    properties.get(name).is_some_and(|property| match rest {
        "" => Holds::of(property) == Some(Holds::BoletoCode),
        _ => leads_to_a_code(rest, &all_properties(property)),
    })
}

pub(super) fn sibling<'p, 'd>(
    siblings: &'p Properties<'d>,
    name: &str,
) -> Result<&'p Schema<'d>, String> {
    siblings
        .get(name)
        .ok_or_else(|| format!("`{name}` is no property here"))
}

pub(super) fn values_of(siblings: &Properties<'_>, name: &str) -> Result<Vec<String>, String> {
    let listed = sibling(siblings, name)?
        .get("enum")
        .and_then(|it| it.value.as_array());
    let listed = listed.ok_or_else(|| format!("`{name}` is no enum"))?;
    Ok(listed.iter().filter_map(scalar_text).collect())
}

//! Reading, writing and showing a generated struct by its [`Shape`].

use std::fmt;

use super::decode::member_step;
use super::{Codec, Decoder, Encoder, Fault, Field, Json, Shape, Spelling, Wire};
use crate::Extra;

/// Receives a struct's fields, in the order of its shape.
pub type Visit<'v, 'a> = &'v mut dyn FnMut(&[&'a dyn Wire], &'a Extra);

/// A generated struct.
pub trait Record: Sized {
    const SHAPE: &'static Shape = &Shape::RESPONSE;

    /// Crates that were generated before there was a `SHAPE` give this instead.
    fn shape() -> &'static Shape {
        Self::SHAPE
    }

    /// Takes each field from `reader`, in the order of the shape.
    fn read(reader: &mut Reader<'_, '_>) -> Self;

    fn fields<'a>(&'a self, visit: Visit<'_, 'a>);
}

/// Hands out an object's members field by field. A field that fails gets a blank and the fault is kept for the end, so
/// that generated code needs no `?`, whose drop paths are what makes a large struct slow to compile.
#[derive(Debug)]
pub struct Reader<'r, 'j> {
    shape: &'static Shape,
    members: Vec<Option<&'j Json<'j>>>,
    position: usize,
    respelled: Option<Json<'j>>,
    /// The decoder's spelling outside any field, and its count of mismatches before the one at hand.
    spelling: Spelling,
    known_mismatches: usize,
    decoder: &'r mut Decoder,
    extra: Extra,
    fault: Option<Fault>,
}

impl<'r, 'j> Reader<'r, 'j> {
    fn empty(shape: &'static Shape, decoder: &'r mut Decoder) -> Self {
        Self {
            shape,
            members: Vec::new(),
            position: 0,
            respelled: None,
            spelling: decoder.spelling,
            known_mismatches: 0,
            decoder,
            extra: Extra::default(),
            fault: None,
        }
    }

    fn open(
        shape: &'static Shape,
        json: &'j Json<'j>,
        decoder: &'r mut Decoder,
    ) -> Result<Self, Fault> {
        let Json::Object(members) = json else {
            return Err(shape.spoiled_by(Fault::expected("an object", json)));
        };
        let mut reader = Self {
            members: vec![None; shape.fields.len()],
            ..Self::empty(shape, decoder)
        };
        let index = shape.index();
        for (name, value) in members {
            if let Some(position) = index.find(name) {
                reader.decoder.known_members += 1;
                let is_choice = !shape.fields[position].members.is_empty();
                if shape.fields[position].is_before_its_text() {
                    reader.share(position, value);
                } else if !(is_choice && reader.decoder.spelling.is_null(value)) {
                    reader.members[position] = Some(if is_choice { json } else { value });
                }
            } else if let Some((_, fixed)) = shape
                .constants
                .iter()
                .find(|(constant, _)| constant == name)
            {
                if value.as_str() != Some(fixed) {
                    reader.fail(
                        name,
                        Fault::expected("the value that this type fixes", value),
                    );
                }
            } else {
                reader.extra.keep(name, value.to_value(), false);
            }
        }
        Ok(reader)
    }

    /// Gives a member to the text after `position` and, if that loses nothing, to the integer there.
    #[cold]
    fn share(&mut self, position: usize, json: &'j Json<'j>) {
        let is_integer = |text: &str| text.parse::<i64>().is_ok_and(|it| it.to_string() == text);
        if let Some([integer, text]) = self.members.get_mut(position..position + 2) {
            *integer = json.scalar_text().is_some_and(is_integer).then_some(json);
            *text = Some(json);
        }
    }

    /// The next field. It is compiled for each type of field, so all that can be is left to the two below.
    #[inline(never)]
    pub fn field<T: Wire>(&mut self) -> T {
        if let Some((json, decoder)) = self.begin() {
            match T::decode(json, decoder) {
                Ok(value) => {
                    self.end(None);
                    return value;
                }
                Err(fault) => self.end(Some(fault)),
            }
        }
        T::blank()
    }

    /// What had no typed place. Call it last.
    pub fn extra(&mut self) -> Extra {
        std::mem::take(&mut self.extra).sorted()
    }

    /// The member of the next field, if it has one, with the decoder set up for it.
    #[inline]
    fn begin(&mut self) -> Option<(&Json<'j>, &mut Decoder)> {
        let position = self.position;
        self.position += 1;
        let (field, member) = (
            self.shape.fields.get(position)?,
            self.members.get(position)?,
        );
        let Some(json) = *member else {
            if field.is_required() {
                self.fail(field.name, Fault::new("a value", "nothing"));
            }
            return None;
        };
        self.known_mismatches = self.decoder.mismatches.len();
        self.decoder.reads_local_time = field.reads_local_time();
        if !field.has_other_spellings() || matches!(json, Json::Null) {
            return Some((json, self.decoder));
        }
        Some(self.respell(field, json))
    }

    #[inline(never)]
    fn respell(&mut self, field: &Field, json: &'j Json<'j>) -> (&Json<'j>, &mut Decoder) {
        if field.reads_text() {
            self.decoder.spelling = Spelling::Text;
        }
        self.respelled = field.respell(json).filter(|_| !self.spelling.is_null(json));
        (self.respelled.as_ref().unwrap_or(json), self.decoder)
    }

    #[inline]
    fn end(&mut self, fault: Option<Fault>) {
        self.decoder.spelling = self.spelling;
        if fault.is_some() || self.decoder.mismatches.len() > self.known_mismatches {
            self.end_badly(fault);
        }
    }

    #[cold]
    fn end_badly(&mut self, mut fault: Option<Fault>) {
        let position = self.position.wrapping_sub(1);
        let (Some(field), Some(&Some(json))) =
            (self.shape.fields.get(position), self.members.get(position))
        else {
            return;
        };
        self.decoder
            .prefix(&step(field), self.known_mismatches, fault.as_mut());
        if let Some(fault) = fault {
            self.set_aside(field, json, fault);
        }
    }

    /// Why the struct that was read is not whole, if it is not.
    fn finish(self) -> Option<Fault> {
        self.fault.map(|fault| self.shape.spoiled_by(fault))
    }

    #[cold]
    fn set_aside(&mut self, field: &Field, json: &Json<'_>, fault: Fault) {
        let is_blank = json.as_str().is_some_and(|text| text.trim().is_empty());
        let is_needed = field.is_required() || self.shape.is_request || !field.members.is_empty();
        if is_needed || (fault.is_fatal && !is_blank) {
            fault.record(&mut self.fault);
        } else if !fault.is_fatal {
            // Blank text is an absent amount, and anything else a mismatch.
            self.extra.keep(field.name, json.to_value(), true);
            self.decoder.mismatches.push(*fault.mismatch);
        }
    }

    #[cold]
    fn fail(&mut self, name: &str, fault: Fault) {
        if let Err(fault) = self
            .decoder
            .under::<()>(|| member_step(name), |_| Err(fault))
        {
            fault.record(&mut self.fault);
        }
    }
}

/// The step of a path that leads to a field. A choice has none, since its member adds its own.
fn step(field: &Field) -> String {
    if field.members.is_empty() {
        member_step(field.name)
    } else {
        String::new()
    }
}

impl Shape {
    #[cold]
    fn spoiled_by(&self, fault: Fault) -> Fault {
        Fault {
            hides_money: self.holds_money,
            ..fault
        }
    }
}

#[derive(Debug)]
pub enum AsRecord {}

impl<T: Record> Codec<T> for AsRecord {
    fn decode(json: &Json<'_>, decoder: &mut Decoder) -> Result<T, Fault> {
        match Reader::open(T::shape(), json, decoder) {
            Ok(mut reader) => {
                let value = T::read(&mut reader);
                match reader.finish() {
                    None => Ok(value),
                    Some(fault) => Err(fault),
                }
            }
            Err(fault) => Err(fault),
        }
    }

    fn blank() -> T {
        T::read(&mut Reader::empty(
            T::shape(),
            &mut Decoder::new(Spelling::Json),
        ))
    }

    fn fit(json: &Json<'_>, spelling: Spelling) -> Option<u32> {
        T::shape().fit(json, spelling)
    }

    fn encode<'a>(record: &'a T, encoder: &mut Encoder) -> Json<'a> {
        let mut json = Json::Null;
        record
            .fields(&mut |values, extra| json = encode_fields(T::shape(), values, extra, encoder));
        json
    }
}

fn encode_fields<'a>(
    shape: &Shape,
    values: &[&'a dyn Wire],
    extra: &'a Extra,
    encoder: &mut Encoder,
) -> Json<'a> {
    let (outer, known) = (encoder.field, encoder.violation_count());
    let constants = shape
        .constants
        .iter()
        .map(|(name, value)| ((*name).into(), Json::String((*value).into())));
    let mut members: Vec<_> = constants.collect();
    let mut written_as_integer = None;
    for (field, value) in shape
        .fields
        .iter()
        .zip(values)
        .filter(|(_, value)| !value.is_absent())
    {
        if written_as_integer.take() == Some(field.name) {
            continue;
        }
        written_as_integer = field.is_before_its_text().then_some(field.name);
        encoder.field = field;
        match encoder.under(|| step(field), *value) {
            Json::Object(chosen) if !field.members.is_empty() => members.extend(chosen),
            json => members.push((field.name.into(), json)),
        }
    }
    encoder.field = outer;
    // A mismatched value gives way once the user has set its field.
    let is_set = |name| {
        shape
            .index()
            .find(name)
            .and_then(|at| values.get(at))
            .is_some_and(|value| !value.is_absent())
    };
    let kept = extra.iter().filter(|(name, _)| !is_set(name));
    members.extend(kept.map(|(name, value)| (name.into(), Json::from_value(value))));
    let object = Json::Object(members);
    if let Some(found) = &mut encoder.violations {
        super::rules::apply(shape.rules, &object, found, known);
    }
    object
}

pub fn debug_record<T: Record>(record: &T, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let mut result = Ok(());
    record.fields(&mut |values, extra| result = debug_fields(T::shape(), values, extra, f));
    result
}

/// Leaves out what is absent: most resources have dozens of optional fields.
fn debug_fields(
    shape: &Shape,
    values: &[&dyn Wire],
    extra: &Extra,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let mut out = f.debug_struct(shape.name);
    for (field, value) in shape
        .fields
        .iter()
        .zip(values)
        .filter(|(_, value)| !value.is_absent())
    {
        if field.is_sensitive() {
            out.field(field.name, &format_args!("<redacted>"));
        } else {
            out.field(field.name, value);
        }
    }
    if !extra.is_empty() {
        out.field("extra", extra);
    }
    out.finish_non_exhaustive()
}

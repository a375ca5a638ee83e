//! The named types of an API, and the facts about them that progenitor has no place for.

mod checks;
pub(crate) mod cycles;
mod enums;
mod groups;
mod heirs;
mod methods;
pub(crate) mod naming;
mod numbers;
mod records;
mod rivals;
mod schemas;
pub(crate) mod unions;

use codegen_common::Gate;

pub use checks::{Check, Holds};
pub use groups::{Case, Group, JointSetter, Part, Slot};
pub use methods::{Method, Rule, Step};
pub(crate) use records::{constant, is_sensitive};
pub(crate) use schemas::Schemas;

/// A position in `Api::types`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId(pub usize);

/// Whether a value is sent or received. Each has types of its own.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Direction {
    Request,
    Response,
}

/// A schema reduced to what progenitor translates well: every structure is named, and nothing is constrained.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Form {
    Text,
    Integer,
    /// An integer of up to 64 bits with no sign.
    Unsigned,
    /// A number that may be beyond both `Integer` and `Decimal`.
    Wide,
    Boolean,
    Money {
        is_text: bool,
    },
    Decimal {
        is_text: bool,
    },
    Date,
    Timestamp,
    File,
    Any,
    Named(TypeId),
    List(Box<Form>),
    Map(Box<Form>),
    Nullable(Box<Form>),
}

impl Form {
    /// What is left inside every list and map.
    pub fn leaf(&self) -> &Self {
        match self {
            Self::List(inner) | Self::Map(inner) | Self::Nullable(inner) => inner.leaf(),
            leaf => leaf,
        }
    }

    pub fn named_leaf(&self) -> Option<TypeId> {
        if let Self::Named(id) = self.leaf() {
            Some(*id)
        } else {
            None
        }
    }
}

pub struct TypeDef {
    pub name: String,
    /// Where the spec defines it.
    pub pointer: String,
    /// `None` for enums and ids, which serve both.
    pub direction: Option<Direction>,
    pub docs: String,
    pub home: Home,
    pub gate: Gate,
    pub kind: Kind,
}

/// The public module of a type, and the private file in it.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Home {
    pub module: String,
    pub file: String,
}

pub enum Kind {
    Record(Record),
    Enum(Enumeration),
    Union(Vec<Alternative>),
    Id { is_integer: bool },
}

impl Kind {
    /// The forms that the type holds.
    pub fn forms(&self) -> Vec<&Form> {
        match self {
            Self::Record(record) => record.fields.iter().map(|field| &field.form).collect(),
            Self::Union(alternatives) => alternatives
                .iter()
                .map(|alternative| &alternative.form)
                .collect(),
            Self::Enum(_) | Self::Id { .. } => Vec::new(),
        }
    }
}

#[derive(Default)]
pub struct Record {
    pub fields: Vec<Field>,
    /// Members whose value is fixed.
    pub constants: Vec<(String, String)>,
    pub methods: Vec<Method>,
    /// What `check()` asks of each member.
    pub checks: Vec<(String, Check)>,
    pub joint_setters: Vec<JointSetter>,
    /// Whether it has an amount, in a field or in any type that it holds.
    pub holds_money: bool,
}

/// Sets [`Record::holds_money`], going from each amount to whatever holds it.
pub(crate) fn mark_money(types: &mut [TypeDef]) {
    let (mut holders, mut pending) = (vec![Vec::new(); types.len()], Vec::new());
    for (at, def) in types.iter().enumerate() {
        for form in def.kind.forms() {
            match form.leaf() {
                Form::Money { .. } => pending.push(at),
                Form::Named(id) => holders[id.0].push(at),
                _ => {}
            }
        }
    }
    while let Some(at) = pending.pop() {
        pending.append(&mut holders[at]);
        if let Kind::Record(record) = &mut types[at].kind {
            record.holds_money = true;
        }
    }
}

#[derive(Clone)]
pub struct Field {
    pub name: String,
    pub wire_name: String,
    /// For an `x-choice`, the members that the field stands for.
    pub members: Vec<String>,
    pub form: Form,
    pub is_required: bool,
    /// The builder's method that sends null, if the field is a nullable one of a request.
    pub clearer: Option<String>,
    pub is_boxed: bool,
    pub is_sensitive: bool,
    pub is_written_as_text: bool,
    pub has_decimal_comma: bool,
    /// How many decimals its amounts may have, where the spec allows more than two.
    pub decimals: Option<u8>,
    /// The `wire::Field` methods for what else it reads, as by `x-reads-also` or `x-was-integer`.
    pub other_spellings: Vec<&'static str>,
    pub docs: String,
    pub deprecation: Option<String>,
}

pub struct Enumeration {
    pub is_numeric: bool,
    pub variants: Vec<Variant>,
    pub life_cycle: Option<LifeCycle>,
}

/// What each status means for whoever waits on it, as positions among the variants.
pub struct LifeCycle {
    pub docs: String,
    pub finals: Vec<usize>,
    /// `None` if the status is not about money.
    pub money_moved: Option<Vec<usize>>,
}

pub struct Variant {
    pub name: String,
    pub value: String,
    pub aliases: Vec<String>,
    pub docs: String,
    pub deprecation: Option<String>,
}

pub struct Alternative {
    pub name: String,
    pub form: Form,
    pub sign: Sign,
    pub is_sensitive: bool,
    pub docs: String,
}

/// How an alternative is recognised.
pub enum Sign {
    Shape,
    /// One member holds one of these values.
    Tag {
        member: String,
        values: Vec<String>,
    },
    /// The object has this member, which holds the value.
    Member(String),
    /// The reply has this status. Without a body, the variant holds nothing.
    Status {
        status: u16,
        has_body: bool,
    },
}

//! Reads a whole API: its operations, then every type that they and the events reach.

use std::collections::{HashMap, HashSet};

use codegen_common::{Gate, Problem};
use codegen_document::Document;
use codegen_document::grammar::METHODS;
use indexmap::IndexMap;

use crate::events::{Events, Hooks};
use crate::names::{Namespace, pascal};
use crate::node::Schema;
use crate::operations::Source;
use crate::placement::{self, Places};
use crate::transport::{Preset, Transport, presets};
use crate::types::{Schemas, cycles, naming};
use crate::{
    Check, Direction, Form, Group, Home, JointSetter, Kind, Operation, Settings, TypeDef, TypeId,
};

pub struct Api {
    pub settings: Settings,
    pub transport: Transport,
    pub presets: Vec<Preset>,
    /// The areas that have operations or are declared, with their descriptions.
    pub areas: IndexMap<String, String>,
    pub operations: Vec<Operation>,
    pub types: Vec<TypeDef>,
    pub groups: Vec<Group>,
    /// The forms of the schemas that events reach, by name.
    pub roots: HashMap<String, Form>,
    pub hooks: Hooks,
    /// Every name that a type or a builder has.
    pub type_names: Namespace,
}

impl Api {
    /// Whether any value is a `Number`.
    pub fn holds_wide_numbers(&self) -> bool {
        let held = self.types.iter().flat_map(|def| def.kind.forms());
        let passed = self.operations.iter().flat_map(Operation::forms);
        let delivered = self.hooks.payloads.iter().map(|payload| &payload.form);
        (held.chain(passed).chain(delivered)).any(|form| *form.leaf() == Form::Wide)
    }

    /// Whether any text is marked as one of the values of the module `brazil`.
    pub fn holds_brazilian_values(&self) -> bool {
        let mut checks = self.types.iter().flat_map(|def| match &def.kind {
            Kind::Record(record) => record.checks.as_slice(),
            _ => &[],
        });
        checks.any(|(_, check)| matches!(check, Check::Holds(_) | Check::HoldsKind(..)))
    }
}

pub fn read(document: &Document, events: Option<&Events>) -> Result<Api, Vec<Problem>> {
    let mut schemas = Schemas::new(document);
    let settings = Settings::read(&mut schemas);
    let transport = Transport::read(&document.root, &settings.crate_name)
        .map_err(|problems| schemas.problems.extend(problems))
        .ok();
    for notice in transport.iter().flat_map(|it| &it.notices) {
        document.note(notice.clone());
    }
    let operations = read_operations(&mut schemas, &settings, transport.as_ref());
    schemas.check_read_backs(&operations);
    schemas.check_searches(&operations);
    let (presets, problems) = presets::read(&document.root, &operations);
    schemas.problems.extend(problems);
    let mut reached: Vec<(Form, Gate)> = Vec::new();
    for operation in &operations {
        reached.extend(
            operation
                .forms()
                .map(|form| (form.clone(), Gate::all_of([operation.place.area.as_str()]))),
        );
    }
    let mut root_forms = HashMap::new();
    for (name, area) in events.into_iter().flat_map(Events::roots) {
        let form = schemas.component(name).map_or(Form::Any, |schema| {
            schemas.form(&schema, Direction::Response)
        });
        reached.push((form.clone(), Events::gate(area)));
        root_forms.insert(name.to_owned(), form);
    }
    schemas.read_contents();
    let unreached = read_unreached(&mut schemas);
    let first_deferred = schemas.types.len();
    let mut hooks = schemas.hooks(&operations, events.is_some());
    reached.extend(hooks.forms().map(|form| (form, Events::gate(None))));
    schemas.read_contents();
    schemas.read_families();
    (first_deferred..schemas.types.len()).for_each(|at| schemas.names.defer(TypeId(at)));
    schemas.read_methods();
    (cycles::cut(&mut schemas.types).into_iter()).for_each(|notice| document.note(notice));
    let mut type_names = schemas.name_types();
    hooks.name_aliases(&mut type_names);
    for at in 0..schemas.types.len() {
        schemas.types[at].home = placement::home(&schemas, &schemas.types[at]);
    }
    for TypeId(at) in hooks.own_types() {
        schemas.types[at].home = Home {
            module: "webhooks".to_owned(),
            file: "payloads".to_owned(),
        };
    }
    place_groups(&mut schemas, &mut type_names);
    let areas = read_areas(&mut schemas, &settings, &operations);

    let (mut types, mut groups, mut problems) = (schemas.types, schemas.groups, schemas.problems);
    problems.extend(events.into_iter().flat_map(|it| it.name_clashes(&types)));
    for id in unreached {
        let module = &types[id.0].home.module;
        reached.push((
            Form::Named(id),
            Gate::all_of(areas.contains_key(module).then_some(module.as_str())),
        ));
    }
    for (form, gate) in &reached {
        spread(&mut types, form, gate);
    }
    crate::types::mark_money(&mut types);
    for def in &types {
        let Kind::Record(record) = &def.kind else {
            continue;
        };
        for setter in &record.joint_setters {
            if let JointSetter::Group { group, .. } = setter {
                groups[*group].gate.widen(&def.gate);
            }
        }
    }
    match transport {
        Some(transport) if problems.is_empty() => Ok(Api {
            settings,
            transport,
            presets,
            areas,
            operations,
            types,
            groups,
            roots: root_forms,
            hooks,
            type_names,
        }),
        _ => Err(problems),
    }
}

fn place_groups(schemas: &mut Schemas<'_>, type_names: &mut Namespace) {
    for (name, node) in schemas.root.entries("x-groups") {
        let home = placement::home_of_place(schemas, &node.pointer);
        let fault = match schemas.groups.iter_mut().find(|group| group.name == name) {
            Some(group) if type_names.claim(name, pascal, "") == name => {
                group.home = home;
                continue;
            }
            Some(_) => "a type has that name too",
            // A request that failed to join it has a problem of its own.
            None if !schemas.problems.is_empty() => continue,
            None => "no request lists it under `x-together`",
        };
        schemas.report(
            &node.pointer,
            format!("the group `{name}`: {fault}"),
            "rename or remove it",
        );
    }
}

/// A type is compiled under the features of whatever reaches it.
fn spread(types: &mut [TypeDef], root: &Form, gate: &Gate) {
    let mut pending = Vec::from_iter(root.named_leaf());
    while let Some(TypeId(at)) = pending.pop() {
        if types[at].gate.widen(gate) {
            let held = types[at].kind.forms();
            pending.extend(held.into_iter().filter_map(Form::named_leaf));
        }
    }
}

fn read_operations(
    schemas: &mut Schemas<'_>,
    settings: &Settings,
    transport: Option<&Transport>,
) -> Vec<Operation> {
    let (mut places, mut operations) = (Places::default(), Vec::new());
    for (path, path_item) in schemas
        .root
        .entries("paths")
        .into_iter()
        .filter(|(path, _)| path.starts_with('/'))
    {
        let path_item = path_item.followed();
        let verbs = path_item
            .value
            .as_object()
            .into_iter()
            .flatten()
            .map(|(verb, _)| verb.as_str());
        for verb in verbs.filter(|verb| METHODS.contains(verb)) {
            let Some(node) = path_item.get(verb) else {
                continue;
            };
            let place = places.assign(&node, verb, path);
            let fix = "give each operation an `operationId` that is its own in snake case";
            schemas.note_collapses(places.methods_of(&place), &node.pointer, fix);
            let source = Source {
                path,
                verb,
                path_item: path_item.clone(),
                node,
            };
            operations.push(schemas.operation(
                &source,
                place,
                settings.envelope.as_deref(),
                transport,
            ));
        }
    }
    operations
}

/// Makes types of the schemas that nothing refers to, which were written for users all the same.
fn read_unreached(schemas: &mut Schemas<'_>) -> Vec<TypeId> {
    let components = schemas
        .root
        .get("components")
        .map(|node| node.entries("schemas"))
        .unwrap_or_default();
    let (mut requests, mut responses): (Vec<_>, Vec<_>) = (Vec::new(), Vec::new());
    // One that others extend only spares them its repetition.
    let extensions = components
        .iter()
        .map(|(_, node)| node.items("allOf"))
        .filter(|parts| parts.len() > 1);
    let bases: HashSet<_> = extensions
        .flatten()
        .map(|part| part.followed().pointer)
        .collect();
    for (name, node) in components {
        if schemas.is_curated && bases.contains(&node.pointer) {
            continue;
        }
        // A resource may be called a request too, such as a request for a payer's consent.
        if naming::names_a_request(name) && !name.ends_with("Request") {
            &mut requests
        } else {
            &mut responses
        }
        .push(Schema::of(node));
    }
    let mut unreached = Vec::new();
    for (group, direction) in [
        (requests, Direction::Request),
        (responses, Direction::Response),
    ] {
        for schema in group {
            if !schemas.has_type_for(&schema) {
                unreached.extend(schemas.form(&schema, direction).named_leaf());
                schemas.read_contents();
            }
        }
    }
    unreached
}

fn read_areas(
    schemas: &mut Schemas<'_>,
    settings: &Settings,
    operations: &[Operation],
) -> IndexMap<String, String> {
    let declared = settings
        .areas
        .iter()
        .map(|(name, docs)| (placement::area_name(name), docs.clone()));
    let mut areas: IndexMap<_, _> = declared.collect();
    for Operation { place, pointer, .. } in operations {
        if !settings.areas.is_empty() && !areas.contains_key(&place.area) {
            let fix =
                "write the `operationId` as `area.resource.method`, with an area of `x-sdk.areas`";
            schemas.report(pointer, format!("there is no area `{}`", place.area), fix);
        } else {
            areas.entry(place.area.clone()).or_default();
        }
    }
    areas
}

//! What impl blocks say of a type: its builder, its conversions and its spellings on the wire.

use syn::{Expr, ImplItemFn, ItemImpl};

use super::items::{Found, member};
use super::syntax::{self, expressions, head, public_methods, strings, text};
use super::{Item, Kind, Role, path_of};

/// Gives the path of the enum of event codes, if there is one.
pub(super) fn attach(found: &mut Found) -> Result<Option<String>, String> {
    let mut event_codes = None;
    let mut builders = Vec::new();
    for block in &found.blocks {
        let (module, block) = (&block.module, &block.syntax);
        let path = path_of(module, &head(&block.self_ty));
        let Some(item) = found.items.get_mut(&path) else {
            continue;
        };
        match syntax::trait_of(block).as_deref() {
            Some("Record") => record(item, block)?,
            Some("Union") => union(item, block),
            Some("OpenEnum") => {
                table(item, block, "VALUES");
                if !expressions(block, "IS_NUMERIC").is_empty() {
                    item.wire.push("numeric".to_owned());
                }
            }
            Some("ResourceEvent") => {
                item.kind = Kind::Events;
                table(item, block, "VARIANTS");
            }
            Some("ApiEvent") => {
                item.kind = Kind::Events;
                table(item, block, "catalog");
                event_codes = syntax::associated_type(block, "Code");
            }
            Some(name) => {
                item.traits.insert(name.to_owned());
            }
            None if public_methods(block).any(|it| it.sig.ident == "build") => {
                builders.push((module, block));
            }
            None => methods(item, block)?,
        }
    }
    for (module, block) in builders {
        found.items.remove(&path_of(module, &head(&block.self_ty)));
        let build = public_methods(block).find(|it| it.sig.ident == "build");
        let built = path_of(module, &build.map(syntax::output).unwrap_or_default());
        let item = found.items.get_mut(&built);
        builder(
            item.ok_or_else(|| format!("`{built}` has a builder and no definition"))?,
            block,
        )?;
    }
    for (module, name, arguments) in &found.macros {
        let (ty, rest) = arguments.split_once(", ").unwrap_or((arguments, ""));
        match (name.as_str(), found.items.get_mut(&path_of(module, ty))) {
            ("impl_id", Some(item)) => item.kind = Kind::Id(rest.to_owned()),
            ("impl_text_union", Some(item)) => {
                item.traits
                    .extend(["Display", "FromStr"].map(str::to_owned));
            }
            _ => {}
        }
    }
    let mut items = found.items.iter();
    let codes = items.find(|(_, it)| Some(&it.name) == event_codes.as_ref());
    Ok(codes.map(|(path, _)| path.clone()))
}

fn methods(item: &mut Item, block: &ItemImpl) -> Result<(), String> {
    let mut own = public_methods(block).filter(|it| it.sig.ident != "builder");
    own.try_for_each(|method| add_method(item, method, &syntax::output(method)))
}

fn add_method(item: &mut Item, method: &ImplItemFn, output: &str) -> Result<(), String> {
    let types: Vec<_> = syntax::arguments(method).map(|(_, ty)| ty).collect();
    let ty = format!("fn({}) -> {output}", types.join(", "));
    item.members
        .push(member(Role::Method, &method.sig.ident, ty, &method.attrs)?);
    Ok(())
}

fn builder(item: &mut Item, block: &ItemImpl) -> Result<(), String> {
    let flags = block.generics.const_params().map(|it| it.ident.to_string());
    let required = flags.map(|flag| {
        let name = flag.strip_prefix("HAS_").unwrap_or(&flag);
        let mut fields = item.members.iter();
        let field = fields.find(|it| it.name.trim_start_matches("r#").eq_ignore_ascii_case(name));
        field.map_or(name.to_owned(), |it| it.name.clone())
    });
    item.kind = Kind::Request(required.collect());
    for method in public_methods(block).filter(|it| it.sig.ident != "build") {
        // The setter or clearer of one field starts by assigning it.
        let Some(syn::Stmt::Expr(Expr::Assign(assignment), _)) = method.block.stmts.first() else {
            add_method(item, method, "builder")?;
            continue;
        };
        let target = text(&assignment.left);
        let name = target.rsplit('.').next();
        if let Some(field) = item.members.iter_mut().find(|it| Some(&*it.name) == name) {
            match syntax::arguments(method).next() {
                Some((_, ty)) => field.setter = Some(ty),
                None => field.clearer = Some(method.sig.ident.to_string()),
            }
        }
    }
    Ok(())
}

/// The rows of the shape are in the order of the fields, and `extra` has none. The first release had a function for it.
fn record(item: &mut Item, block: &ItemImpl) -> Result<(), String> {
    let (mut rows, mut constants) = (None, Vec::new());
    for expression in ["SHAPE", "shape"].map(|it| expressions(block, it)).concat() {
        match expression {
            Expr::Array(array) => rows = rows.or(Some(&array.elems)),
            Expr::Struct(shape) => {
                let listed = shape
                    .fields
                    .iter()
                    .find(|it| text(&it.member) == "constants");
                constants = strings(&listed);
            }
            Expr::MethodCall(call) if call.method == "with_constants" => {
                constants = strings(&call.args);
            }
            _ => {}
        }
    }
    item.wire
        .extend(constants.chunks(2).map(|pair| pair.join("=")));
    item.wire.sort();
    let is_declared = |it: &&mut super::Member| it.role == Role::Field && it.name != "extra";
    let fields: Vec<_> = item.members.iter_mut().filter(is_declared).collect();
    let rows = rows.filter(|rows| rows.len() == fields.len());
    let rows =
        rows.ok_or_else(|| format!("the fields of `{}` do not match its shape", item.name))?;
    for (field, mut row) in fields.into_iter().zip(rows) {
        while let Expr::MethodCall(call) = row {
            let mark = call.method.to_string();
            field
                .spellings
                .extend(mark.strip_prefix("or_").map(|form| format!("({form})")));
            row = &call.receiver;
        }
        // A choice is not on the wire itself: its variants are.
        if let [name] = strings(row).as_slice() {
            field.spellings.insert(0, name.clone());
        }
    }
    Ok(())
}

/// Rows of `("spelling", Self::Variant)` or `("code", "Variant")`.
fn table(item: &mut Item, block: &ItemImpl, name: &str) {
    for expression in expressions(block, name) {
        if let Expr::Tuple(row) = expression
            && let Some(variant) = row.elems.last().map(text)
            && let Some(variant) = item
                .members
                .iter_mut()
                .find(|it| it.name == variant.trim_matches('"'))
        {
            variant.spellings.extend(strings(row).into_iter().next());
        }
    }
}

fn union(item: &mut Item, block: &ItemImpl) {
    for expression in expressions(block, "alternatives") {
        if let Expr::MethodCall(offer) = expression
            && let Some(variant) = offer.args.last().map(text)
            && let Some(variant) = item.members.iter_mut().find(|it| it.name == variant)
        {
            variant.spellings = match strings(&offer.args).as_slice() {
                [tag, values @ ..] if !values.is_empty() => values
                    .iter()
                    .map(|value| format!("{tag}={value}"))
                    .collect(),
                member => member.to_vec(),
            };
        }
    }
}

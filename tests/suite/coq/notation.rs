//! The S-expressions that the Rust and the extracted model both write: names, types and primitive values.

use jref_spec::prim::Prim;
use jref_spec::types::{SimpType, VarType};
use jref_spec::{Symbol, sym};

pub fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("({})", items.into_iter().collect::<Vec<_>>().join(" "))
}

/// The model has no packages.
pub fn class_name(name: Symbol) -> &'static str {
    if name == sym::OBJECT { "Object" } else { name.as_str() }
}

pub fn simp_type(simple: SimpType) -> String {
    match simple {
        SimpType::PrimT(prim) => prim.name().into(),
        SimpType::Class(name) => format!("(Class {})", class_name(name)),
        SimpType::Interface(name) => format!("(Interface {name})"),
    }
}

pub fn var_type(ty: VarType) -> String {
    format!("(VT {} {})", simp_type(ty.simple()), ty.dims())
}

/// A floating value goes by its bits, read as a signed number if there are 64.
pub fn prim(value: Prim) -> String {
    let content = match value {
        Prim::Bool(truth) => truth.to_string(),
        Prim::Char(code) => code.to_string(),
        Prim::Byte(n) => n.to_string(),
        Prim::Short(n) => n.to_string(),
        Prim::Int(n) => n.to_string(),
        Prim::Long(n) => n.to_string(),
        Prim::Float(x) => x.to_bits().to_string(),
        Prim::Double(x) => x.to_bits().cast_signed().to_string(),
    };
    format!("({} {content})", value.ty())
}

/// The fields of an object, by class and name, since their order means nothing.
pub fn slots<T>(mut fields: Vec<(Symbol, Symbol, T)>, mut content: impl FnMut(T) -> String) -> String {
    fields.sort_by_key(|(class, name, _)| (class.as_str(), name.as_str()));
    list(fields.into_iter().map(|(class, name, it)| format!("({class} {name} {})", content(it))))
}

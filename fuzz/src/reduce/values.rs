//! The simplest values of types, and guesses at the types of expressions.
//!
//! A guess goes by name alone. A wrong one only gives a candidate that the test turns down.

use jref_spec::dialect::Dialect;
use jref_spec::javas::{BaseType, Exp, Type, Var};
use jref_spec::prim::Prim;
use jref_spec::types::PrimType;
use jref_spec::{Symbol, rules};
use rustc_hash::FxHashMap;

use crate::tree::{Declared, Tree};

pub(super) const ZERO: Exp = Exp::Prim(Prim::Int(0));

/// An expression of type `ty` that leans on as little as can be.
pub(super) fn simplest(ty: &Type, dialect: Dialect) -> Exp {
    match (&ty.base, ty.dims) {
        (BaseType::Void, _) => Exp::Void,
        (BaseType::Text, 0) => Exp::Text([].into()),
        (BaseType::Prim(PrimType::CharT), 0) => Exp::Prim(Prim::Char(b'a'.into())),
        (BaseType::Prim(PrimType::ByteT | PrimType::ShortT), 0) => ZERO,
        (BaseType::Prim(prim), 0) => Exp::Prim(Prim::default_of(*prim)),
        _ if rules::NULL.applies_in(dialect) => Exp::Null,
        _ => created(ty).unwrap_or(Exp::Null),
    }
}

/// A new object or array of type `ty`.
pub(super) fn created(ty: &Type) -> Option<Exp> {
    match (&ty.base, ty.dims) {
        (BaseType::Named(name), 0) => Some(Exp::NewClass(name.clone())),
        (_, 0) => None,
        (base, dims) => {
            Some(Exp::NewArray(Box::new(base.clone().into()), vec![Exp::Prim(Prim::Int(1)).into()], dims - 1))
        }
    }
}

/// Whether the expression has no parts and names nothing.
pub(super) fn is_literal(exp: &Exp) -> bool {
    matches!(exp, Exp::Prim(_) | Exp::Null | Exp::Text(_) | Exp::Void)
}

/// The type of each variable and the result type of each method.
pub(super) struct Guesses(FxHashMap<Symbol, Type>);

impl Guesses {
    pub fn new(tree: &mut Tree) -> Guesses {
        let typed = tree.declarations().into_iter().filter_map(|(name, declared)| match declared {
            Declared::Method(ty) | Declared::Variable(ty) => Some((name, ty)),
            Declared::Class | Declared::Label => None,
        });
        Guesses(typed.collect())
    }

    pub fn type_of(&self, exp: &Exp) -> Option<Type> {
        match exp {
            Exp::Var(Var::Id(name)) => self.0.get(name).cloned(),
            Exp::Var(Var::Field(_, name)) | Exp::Call(_, name, _) | Exp::BareCall(name, _) => {
                self.0.get(&name.kind).cloned()
            }
            Exp::Var(Var::Access(array, _)) => {
                let Type { base, dims } = self.type_of(&array.kind)?;
                Some(Type { base, dims: dims.checked_sub(1)? })
            }
            Exp::Cast(ty, _) | Exp::NewArrayOf(ty, _) => Some(ty.kind.clone()),
            Exp::NewClass(name) => Some(Type { base: BaseType::Named(name.clone()), dims: 0 }),
            Exp::New(creation) => Some(Type { base: creation.class.kind.clone(), dims: 0 }),
            Exp::NewArray(base, lengths, more) => {
                Some(Type { base: base.kind.clone(), dims: lengths.len() as u32 + more })
            }
            Exp::Paren(e) | Exp::Step(_, e) | Exp::Assignment(_, e, _) | Exp::Conditional(_, e, _) => {
                self.type_of(&e.kind)
            }
            _ => None,
        }
    }
}

//! Types and members, as messages write them.

use crate::judgement::prelude::*;

impl Checker<'_> {
    /// A type as this dialect's source would have it.
    pub fn show(&self, ty: impl Into<ExpType>) -> String {
        let ty = ty.into();
        let class = ty.as_var().and_then(|ty| *self.env.by_name.get(&ty.simple().name()?)?);
        match (ty.as_var(), class) {
            _ if self.is_value_string(ty) => "string".to_owned(),
            (Some(ty), Some(class)) => self.show_class(class) + &"[]".repeat(ty.dims() as usize),
            _ => ty.to_string(),
        }
    }

    /// A class, with its package unless that goes without saying.
    pub fn show_class(&self, class: ClassId) -> String {
        let info = &self.env[class];
        if info.is_anonymous() {
            let named = info.supertypes.interfaces.first().copied().or(info.supertypes.superclass);
            return format!("anonymous {}", named.map(|class| self.show_class(class)).unwrap_or_default());
        }
        match (info.local(), info.outer()) {
            (None, Some(outer)) => format!("{}.{}", self.show_class(outer), info.simple_name),
            (None, None) if ![sym::JAVA_LANG, self.env[self.cx.unit].package].contains(&info.package) => {
                self.canonical_name(class)
            }
            _ => info.simple_name.to_string(),
        }
    }

    pub fn canonical_name(&self, class: ClassId) -> String {
        let info = &self.env[class];
        match info.outer() {
            Some(outer) => format!("{}.{}", self.canonical_name(outer), info.simple_name),
            None => super::qualify(info.package, info.simple_name).to_string(),
        }
    }

    /// A method's name, or a constructor's class's.
    pub fn method_name(&self, method: MethodId) -> Symbol {
        let info = &self.env[method];
        if info.name == sym::CONSTRUCTOR { self.env[info.owner].simple_name } else { info.name }
    }

    /// `m(int, String)`
    pub fn show_method(&self, method: MethodId) -> String {
        format!(
            "{}({})",
            self.method_name(method),
            self.show_list(self.env[method].params.iter().map(|&ty| ty.into()))
        )
    }

    /// `C.m(int, String)`
    pub fn show_member(&self, method: MethodId) -> String {
        match self.env[method].name {
            sym::CONSTRUCTOR => self.show_method(method),
            _ => format!("{}.{}", self.show_class(self.env[method].owner), self.show_method(method)),
        }
    }

    pub fn show_list(&self, types: impl Iterator<Item = ExpType>) -> String {
        types.map(|ty| self.show(ty)).collect::<Vec<_>>().join(", ")
    }
}

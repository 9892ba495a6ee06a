//! Classes and method headers as JavaA.

use std::sync::Arc;

use jref_spec::javaa::{
    BodyA, ClassA, ClassKind, Dispatch, FieldDeclA, LocalA, MethodA, MethodRef, ObjectField, Origin,
};

use crate::judgement::env::ClassSource;
use crate::judgement::prelude::*;

impl Checker<'_> {
    pub fn class_a(&self, class: ClassId, methods: Vec<MethodA>, origin: Origin) -> ClassA {
        let info = &self.env[class];
        let kind = match () {
            () if info.is_interface => ClassKind::Interface,
            () if info.modifiers.has(Modifier::Abstract) => ClassKind::Abstract,
            () => ClassKind::Concrete,
        };
        // A supertype is in error only where a premise is off. The unknown type then stands in its place.
        let unknown = (info.supertypes.is_broken && self.env.is_judged(class)).then_some(sym::UNKNOWN);
        ClassA {
            name: info.name,
            kind,
            superclass: info.supertypes.superclass.map(|superclass| self.env[superclass].name),
            interfaces: info
                .supertypes
                .interfaces
                .iter()
                .map(|&interface| self.env[interface].name)
                .chain(unknown)
                .collect(),
            fields: self.fields_a(class, &info.fields),
            methods,
            origin,
        }
    }

    /// The `declared` fields of a class, then its enclosing instance and the locals that it captures.
    fn fields_a(&self, class: ClassId, declared: &[FieldId]) -> Vec<FieldDeclA> {
        let info = &self.env[class];
        let declared = declared.iter().map(|&field| &self.env[field]);
        let declared =
            declared.map(|field| FieldDeclA { name: field.name, ty: field.ty, is_static: field.is_static() });
        let outer = info.outer_instance().map(|outer| (sym::OUTER, self.env[outer].ty()));
        let captures = info.captures().iter().map(|&(variable, name)| (name, self.env[variable].ty));
        let links =
            outer.into_iter().chain(captures).map(|(name, ty)| FieldDeclA { name, ty, is_static: false });
        declared.chain(links).collect()
    }

    /// What `NewClassA` records: the fields of an object of `class`, the root's first.
    pub fn object_fields(&mut self, class: ClassId) -> Arc<[ObjectField]> {
        if let Some(known) = &self.env[class].object_fields {
            return known.clone();
        }
        let (mut fields, mut next) = (Vec::new(), Some(class));
        while let Some(owner) = next {
            let own = self.instance_fields(owner).into_iter().rev();
            fields.extend(own.map(|FieldDeclA { name, ty, .. }| ObjectField {
                class: self.env[owner].name,
                name,
                ty,
            }));
            next = self.superclass(owner);
        }
        self.env[class].object_fields.insert(fields.into_iter().rev().collect()).clone()
    }

    fn instance_fields(&mut self, class: ClassId) -> Vec<FieldDeclA> {
        let declared: Vec<FieldId> = match self.env[class].source {
            ClassSource::Text(..) if self.env.is_judged(class) => self.env[class].fields.clone(),
            ClassSource::Text(..) => {
                let written = self.env[class].written_fields();
                written
                    .filter_map(|(_, declarator)| self.declared_field(class, declarator.name.kind))
                    .collect()
            }
            ClassSource::Opaque(_) | ClassSource::Absent => return Vec::new(),
        };
        self.fields_a(class, &declared).into_iter().filter(|field| !field.is_static).collect()
    }

    pub fn dispatch(&self, method: MethodId) -> Dispatch {
        let info = &self.env[method];
        match () {
            () if info.is_static() => Dispatch::Static,
            () if info.name == sym::CONSTRUCTOR || info.modifiers.has(Modifier::Private) => Dispatch::Direct,
            () => Dispatch::Virtual,
        }
    }

    pub fn method_a(&self, method: MethodId, locals: Vec<LocalA>, body: BodyA) -> MethodA {
        let info = &self.env[method];
        let (name, params, dispatch) = (info.selector, info.params.clone(), self.dispatch(method));
        MethodA { name, params, result: info.result, dispatch, is_bridge: false, locals, body }
    }

    pub fn method_ref(&self, method: MethodId) -> Box<MethodRef> {
        let info = &self.env[method];
        Box::new(MethodRef {
            class: self.env[info.owner].name,
            name: info.selector,
            params: info.params.clone(),
        })
    }
}

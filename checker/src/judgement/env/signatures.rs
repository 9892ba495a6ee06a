//! The fields and methods that a class declares.
//!
//! A class that is being judged declares all at once. Any other declares them name by name, as they are
//! looked up, so that the types of its other members are never loaded.

use jref_spec::dialect::Construction;
use jref_spec::javas::{Declaration, Declarator, Member, Method};
use jref_spec::modifiers::Access;

use super::*;
use crate::judgement::prelude::*;

fn method_name(method: &Method) -> Symbol {
    if method.result.is_some() { method.name.kind } else { sym::CONSTRUCTOR }
}

impl<'a> Checker<'a> {
    /// Declares the members of a class that is being judged, and those of its member classes.
    pub fn declare_members(&mut self, class: ClassId) {
        self.within(self.class_context(class, Site::Declaration), |checker| {
            for member in checker.env[class].members() {
                match &member.kind {
                    Member::Fields(fields) => checker.declare_fields(class, fields),
                    Member::Method(method) => checker.declare_method(class, method),
                    _ => {}
                }
            }
        });
        if !self.env[class].is_anonymous() && self.declared_methods(class, sym::CONSTRUCTOR).is_empty() {
            let default = self.default_constructor(class).into_iter().collect();
            self.env.declared_methods.insert((class, sym::CONSTRUCTOR), default);
        }
        for member in self.env[class].classes.clone() {
            self.declare_members(member);
        }
    }

    fn declare_fields(&mut self, class: ClassId, fields: &'a Declaration) {
        let span = fields.ty.span.to(fields.declarators.last().map_or(fields.ty.span, |last| last.name.span));
        self.derive(rules::FIELD_DECLARATION, span, |checker| {
            let (modifiers, ty) = checker.field_header(class, fields);
            for declarator in &fields.declarators {
                let field = checker.written_field(class, modifiers, ty, declarator);
                checker.field_declaration(class, field, declarator);
            }
        });
    }

    fn field_declaration(&mut self, class: ClassId, field: FieldId, declarator: &Declarator) {
        let Ident { kind: name, span } = declarator.name;
        let first = *self.env.declared_fields.entry((class, name)).or_insert(Some(field));
        if !require!(
            self,
            rules::FIELD_DUPLICATE,
            first == Some(field),
            span,
            "the field `{name}` is declared twice"
        ) {
            self.relate(first.and_then(|first| self.env.field_place(first)), "the first declaration");
        }
        let is_blank = self.env[class].is_interface && declarator.init.is_none();
        require!(
            self,
            rules::INTERFACE_FIELD_BLANK,
            !is_blank,
            span,
            "a field of an interface needs an initialiser"
        );
    }

    fn field_header(&mut self, class: ClassId, fields: &Declaration) -> (Modifiers, VarType) {
        let declared = if self.env[class].is_interface { Declared::InterfaceField } else { Declared::Field };
        (self.modifiers(&fields.modifiers, declared), self.variable_type(&fields.ty, rules::VOID_VARIABLE))
    }

    fn written_field(
        &mut self,
        owner: ClassId,
        modifiers: Modifiers,
        ty: VarType,
        declarator: &'a Declarator,
    ) -> FieldId {
        let (name, ty) = (declarator.name.kind, self.arrayed(ty, declarator.dims));
        self.add_field(FieldInfo {
            owner,
            name,
            modifiers,
            ty,
            declarator: Some(declarator),
            constant: None,
            is_in_error: false,
            is_absent: false,
        })
    }

    fn declare_method(&mut self, class: ClassId, declaration: &'a Method) {
        let Ident { kind: name, span } = declaration.name;
        self.derive(rules::SIGNATURE, span, |checker| {
            let method = checker.written_method(class, declaration);
            let is_misnamed = declaration.result.is_none() && name != checker.env[class].simple_name;
            if declaration.result.is_none() && !checker.env[class].is_interface {
                require!(
                    checker,
                    rules::CONSTRUCTOR_NAME,
                    !is_misnamed,
                    span,
                    "`{name}` is not the name of the class, so it needs a result type"
                );
            }
            let is_reported = is_misnamed && checker.enforces(rules::CONSTRUCTOR_NAME);
            if !is_reported && checker.signature_is_new(class, method, span) {
                checker
                    .env
                    .declared_methods
                    .entry((class, method_name(declaration)))
                    .or_default()
                    .push(method);
            }
        });
    }

    fn signature_is_new(&mut self, class: ClassId, method: MethodId, span: Span) -> bool {
        let name = self.env[method].name;
        let (duplicate, overloaded) = match name {
            sym::CONSTRUCTOR => (rules::CONSTRUCTOR_DUPLICATE, rules::CONSTRUCTOR_OVERLOADED),
            _ => (rules::METHOD_DUPLICATE, rules::METHOD_OVERLOADED),
        };
        let earlier = self.env.declared_methods.get(&(class, name)).map_or(&[][..], |earlier| earlier);
        let is_known = self.env[method].params.iter().all(|&ty| self.env.exp_type(ty) != ExpType::Undefined);
        let first = earlier.first().copied();
        let twin = earlier.iter().copied().find(|&other| is_known && self.same_parameters(method, other));
        let other = if !require!(
            self,
            overloaded,
            first.is_none(),
            span,
            "`{}` is declared twice: {} has no overloading",
            self.method_name(method),
            self.cx.dialect.title()
        ) {
            first
        } else if !require!(
            self,
            duplicate,
            twin.is_none(),
            span,
            "`{}` is declared twice",
            self.show_method(method)
        ) {
            twin
        } else {
            return true;
        };
        self.relate(other.and_then(|other| self.env.method_place(other)), "the first declaration");
        false
    }

    fn written_method(&mut self, owner: ClassId, declaration: &'a Method) -> MethodId {
        let (declared, result) = match &declaration.result {
            None => (Declared::Constructor, Some(self.env[owner].ty())),
            Some(result) if self.env[owner].is_interface => {
                (Declared::InterfaceMethod, self.result_type(result))
            }
            Some(result) => (Declared::Method, self.result_type(result)),
        };
        let (name, modifiers) = (method_name(declaration), self.modifiers(&declaration.modifiers, declared));
        let info = MethodInfo {
            owner,
            name,
            selector: self.selector(owner, name, modifiers),
            modifiers,
            params: declaration
                .params
                .iter()
                .map(|param| self.variable_type(&param.ty, rules::VOID_ELEMENT))
                .collect(),
            result,
            throws: declaration
                .throws
                .iter()
                .map(|ty| self.exception_type(ty, rules::THROWS_NOT_THROWABLE))
                .collect(),
            declaration: Some(declaration),
            is_absent: false,
        };
        self.add_method(info)
    }

    /// A type after `throws` or `catch`.
    pub fn exception_type(&mut self, written: &Node<Type>, is_throwable: Rule) -> VarType {
        let ty = self.variable_type(written, rules::VOID_ELEMENT);
        let holds = self.converts(self.env.exp_type(ty), VarType::class(sym::THROWABLE).into());
        if require!(self, is_throwable, holds, written.span, "`{}` is not a `Throwable`", self.show(ty)) {
            ty
        } else {
            UNKNOWN_TYPE
        }
    }

    /// A class without a constructor has one with its own access and no parameters (JLS 8.8.7).
    fn default_constructor(&mut self, class: ClassId) -> Option<MethodId> {
        let ClassInfo { modifiers, is_interface, .. } = self.env[class];
        let access = modifiers.without(Modifiers::of(&Modifier::ALL).without(Modifiers::ACCESS));
        let is_built = self.options.dialect.choices().construction != Construction::Allocation;
        (is_built && !is_interface).then(|| self.implicit_constructor(class, access, [].into()))
    }

    pub fn implicit_constructor(
        &mut self,
        owner: ClassId,
        modifiers: Modifiers,
        params: jref_spec::types::ArgType,
    ) -> MethodId {
        let (name, result) = (sym::CONSTRUCTOR, Some(self.env[owner].ty()));
        let throws = Found::new();
        self.add_method(MethodInfo {
            owner,
            name,
            selector: name,
            modifiers,
            params,
            result,
            throws,
            declaration: None,
            is_absent: false,
        })
    }

    /// The name in JavaA, where methods override each other by name alone. One that only its package can
    /// override gets the package's name, and one that only looks like a method of `Object` gets a mark.
    pub(super) fn selector(&mut self, owner: ClassId, name: Symbol, modifiers: Modifiers) -> Symbol {
        let package = self.env[owner].package;
        let is_virtual = name != sym::CONSTRUCTOR && !modifiers.has(Modifier::Static);
        if is_virtual && modifiers.access() == Access::Package && package != sym::EMPTY {
            return Symbol::new(&format!("{name}@{package}"));
        }
        let object = self.known_class(sym::OBJECT);
        let is_namesake = |member: &Node<Member>| matches!(&member.kind, Member::Method(method) if method.name.kind == name);
        if !self.shows_members(object)
            && self.env.is_judged(owner)
            && self.env[object].members().iter().any(is_namesake)
        {
            return Symbol::new(&format!("{name}@"));
        }
        name
    }

    pub(super) fn add_field(&mut self, info: FieldInfo<'a>) -> FieldId {
        let owner = info.owner;
        let field = self.env.add_field(info);
        self.env[owner].fields.push(field);
        field
    }

    pub(super) fn add_method(&mut self, info: MethodInfo<'a>) -> MethodId {
        let owner = info.owner;
        let method = self.env.add_method(info);
        self.env[owner].methods.push(method);
        method
    }

    pub fn declared_field(&mut self, class: ClassId, name: Symbol) -> Option<FieldId> {
        match self.env.declared_fields.get(&(class, name)) {
            Some(&known) => return known,
            None if self.env.is_judged(class) => return None,
            None => {}
        }
        let field = match self.env[class].source.clone() {
            ClassSource::Opaque(signature) => self.described_field(class, &signature, name),
            _ => self
                .library_field(class, name)
                .or_else(|| self.described_field(class, self.absent_part(class)?, name)),
        };
        self.env.declared_fields.insert((class, name), field);
        field
    }

    fn library_field(&mut self, class: ClassId, name: Symbol) -> Option<FieldId> {
        let (fields, declarator) =
            self.env[class].written_fields().find(|(_, declarator)| declarator.name.kind == name)?;
        Some(self.within(self.class_context(class, Site::Declaration), |checker| {
            let (modifiers, ty) = checker.field_header(class, fields);
            checker.written_field(class, modifiers, ty, declarator)
        }))
    }

    pub fn declared_methods(&mut self, class: ClassId, name: Symbol) -> Found<MethodId> {
        match self.env.declared_methods.get(&(class, name)) {
            Some(known) => return known.clone(),
            None if self.env.is_judged(class) => return Found::new(),
            None => {}
        }
        let methods = match self.env[class].source.clone() {
            ClassSource::Opaque(signature) => self.described_methods(class, &signature, name),
            ClassSource::Text(..) => self.library_methods(class, name),
            ClassSource::Absent => Found::new(),
        };
        self.env.declared_methods.insert((class, name), methods.clone());
        methods
    }

    fn library_methods(&mut self, class: ClassId, name: Symbol) -> Found<MethodId> {
        let mut methods = Found::new();
        for method in self.env[class].written_methods().filter(|method| method_name(method) == name) {
            methods.push(self.within(self.class_context(class, Site::Declaration), |checker| {
                checker.written_method(class, method)
            }));
        }
        if methods.is_empty() && name == sym::CONSTRUCTOR {
            methods.extend(self.default_constructor(class));
        }
        if let Some(absent) = self.absent_part(class) {
            methods.extend(self.described_methods(class, absent, name));
        }
        methods
    }
}

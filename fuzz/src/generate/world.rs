//! The classes and members of the program that is being written.

use jref_spec::types::PrimType;

/// A place in [`World::classes`]. Supertypes and enclosing classes come first.
pub(super) type ClassId = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Base {
    Prim(PrimType),
    Text,
    Object,
    Class(ClassId),
    Null,
    Void,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Ty {
    pub base: Base,
    pub dims: u8,
}

impl Ty {
    pub const INT: Ty = Ty::prim(PrimType::IntT);
    pub const BOOLEAN: Ty = Ty::prim(PrimType::BoolT);
    pub const CHAR: Ty = Ty::prim(PrimType::CharT);
    pub const LONG: Ty = Ty::prim(PrimType::LongT);
    pub const TEXT: Ty = Ty { base: Base::Text, dims: 0 };
    pub const OBJECT: Ty = Ty { base: Base::Object, dims: 0 };
    pub const NULL: Ty = Ty { base: Base::Null, dims: 0 };
    pub const VOID: Ty = Ty { base: Base::Void, dims: 0 };

    pub const fn prim(prim: PrimType) -> Ty {
        Ty { base: Base::Prim(prim), dims: 0 }
    }

    pub fn class(class: ClassId) -> Ty {
        Ty { base: Base::Class(class), dims: 0 }
    }

    pub fn arrayed(self, dims: u8) -> Ty {
        Ty { dims: self.dims + dims, ..self }
    }

    pub fn component(self) -> Option<Ty> {
        Some(Ty { dims: self.dims.checked_sub(1)?, ..self })
    }

    pub fn as_prim(self) -> Option<PrimType> {
        if let Ty { base: Base::Prim(prim), dims: 0 } = self { Some(prim) } else { None }
    }

    pub fn as_number(self) -> Option<PrimType> {
        self.as_prim().filter(|prim| prim.is_numeric())
    }

    pub fn as_class(self) -> Option<ClassId> {
        if let Ty { base: Base::Class(class), dims: 0 } = self { Some(class) } else { None }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Kind {
    #[default]
    Concrete,
    Final,
    Abstract,
    Interface,
    /// A class that is neither used as a type nor created: the main class, a local or an anonymous one.
    Unlisted,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Access {
    Default,
    Public,
    Protected,
    Private,
}

#[derive(Default)]
pub(super) struct Class {
    pub name: String,
    pub package: &'static str,
    pub kind: Kind,
    pub outer: Option<ClassId>,
    /// Whether its objects have an enclosing instance.
    pub is_inner: bool,
    pub superclass: Option<ClassId>,
    pub interfaces: Vec<ClassId>,
    /// Its proper supertypes.
    pub ancestors: Vec<ClassId>,
    /// Never empty: a class that declares none has one without parameters.
    pub constructors: Vec<Constructor>,
    pub declares_constructors: bool,
    /// An estimate of the work of building an object.
    pub cost: usize,
    /// The text of its fields and initialisers, of its other members, and of what goes before it in its file.
    pub state: String,
    pub code: String,
    pub neighbours: String,
    pub imports: String,
}

#[derive(Clone, Default)]
pub(super) struct Constructor {
    pub params: Vec<Ty>,
    pub is_called: bool,
}

pub(super) struct Field {
    pub name: String,
    pub owner: ClassId,
    pub ty: Ty,
    pub access: Access,
    pub is_static: bool,
    pub is_final: bool,
    /// A final field without an initialiser.
    pub is_blank: bool,
}

/// The methods of one signature. They call only those of earlier families, so every call ends.
#[derive(Clone)]
pub(super) struct Family {
    pub name: String,
    pub params: Vec<Ty>,
    pub result: Ty,
    pub access: Access,
    pub is_static: bool,
    pub is_final: bool,
    pub throws: bool,
    pub methods: Vec<Method>,
    /// An estimate of the work of one call.
    pub cost: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Method {
    pub owner: ClassId,
    pub has_body: bool,
    pub is_called: bool,
}

#[derive(Default)]
pub(super) struct World {
    pub classes: Vec<Class>,
    pub fields: Vec<Field>,
    pub families: Vec<Family>,
    /// How many families create no object. Constructors and initialisers may call those.
    pub leaves: usize,
    /// The first class after the interfaces. It and the next are concrete and need no arguments.
    pub first_class: ClassId,
    pub main: ClassId,
}

impl World {
    pub fn add_class(&mut self, mut class: Class) -> ClassId {
        for &parent in class.superclass.iter().chain(&class.interfaces) {
            class.ancestors.push(parent);
            class.ancestors.extend(&self.classes[parent].ancestors);
        }
        class.ancestors.sort_unstable();
        class.ancestors.dedup();
        class.constructors = vec![Constructor::default()];
        self.classes.push(class);
        self.classes.len() - 1
    }

    pub fn inherits(&self, sub: ClassId, sup: ClassId) -> bool {
        sub == sup || self.classes[sub].ancestors.contains(&sup)
    }

    /// The class and its superclasses, nearest first.
    pub fn lineage(&self, class: ClassId) -> impl Iterator<Item = ClassId> + '_ {
        std::iter::successors(Some(class), |&class| self.classes[class].superclass)
    }

    /// The top-level class around `class`.
    pub fn top(&self, class: ClassId) -> ClassId {
        self.classes[class].outer.map_or(class, |outer| self.top(outer))
    }

    pub fn is_concrete(&self, class: ClassId) -> bool {
        matches!(self.classes[class].kind, Kind::Concrete | Kind::Final)
    }

    pub fn is_interface(&self, class: ClassId) -> bool {
        self.classes[class].kind == Kind::Interface
    }

    pub fn needs_no_arguments(&self, class: ClassId) -> bool {
        self.classes[class].constructors.iter().any(|constructor| constructor.params.is_empty())
    }

    /// The nearest field of this name, accessible or not. An interface's fields have names of their own.
    pub fn field(&self, class: ClassId, name: &str) -> Option<usize> {
        let named = self.fields.iter().enumerate().rev().filter(|(_, field)| field.name == name);
        named.filter(|(_, field)| self.inherits(class, field.owner)).map(|(id, _)| id).next()
    }

    /// The method of a family that `class` declares or inherits: a class's before an interface's.
    pub fn method(&self, class: ClassId, family: &Family) -> Option<Method> {
        family.methods.iter().rev().copied().find(|method| self.inherits(class, method.owner))
    }

    /// The families of this name that `class` declares or inherits.
    pub fn overloads<'a>(&'a self, class: ClassId, name: &'a str) -> impl Iterator<Item = &'a Family> {
        self.families.iter().filter(move |family| family.name == name && self.method(class, family).is_some())
    }
}

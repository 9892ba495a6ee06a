//! What is known of each file, class, field, method and local.

use std::ops::{Index, IndexMut};
use std::rc::Rc;
use std::sync::Arc;

use jref_spec::SourceFile;
use jref_spec::javaa::ObjectField;
use jref_spec::javas::{Class, Declaration, Declarator, Member, Method, Unit};
use jref_spec::prim::Constant;
use jref_spec::types::{ArgType, Hierarchy, SimpType, VT};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::ancestry::Ancestry;
use crate::classpath::ClassSignature;
use crate::judgement::context::Scope;
use crate::judgement::prelude::*;

/// The members that a lookup finds: nearly always one.
pub type Found<T> = SmallVec<[T; 4]>;

/// Lookups already done, by class and name.
pub type Memo<T> = FxHashMap<(ClassId, Symbol), T>;

#[derive(Default)]
pub struct Env<'a> {
    units: Vec<UnitInfo<'a>>,
    classes: Vec<ClassInfo<'a>>,
    fields: Vec<FieldInfo<'a>>,
    methods: Vec<MethodInfo<'a>>,
    variables: Vec<VarInfo>,
    /// By binary name. None records that there is no such class.
    pub by_name: FxHashMap<Symbol, Option<ClassId>>,
    /// Embedded classes, each with an embedded supertype that it has only in the JDK.
    pub absent_subtyping: Vec<(Symbol, Symbol)>,
    /// By package and simple name.
    pub top_level: FxHashMap<(Symbol, Symbol), Option<ClassId>>,
    /// The program's packages, and all their prefixes.
    pub packages: rustc_hash::FxHashSet<Symbol>,
    /// The last number given to a local class of this simple name in this class.
    pub local_numbers: Memo<u32>,
    /// The judged classes that declare a member of this name.
    pub declarers: FxHashMap<Symbol, Found<ClassId>>,
    pub declared_classes: Memo<ClassId>,
    pub declared_fields: Memo<Option<FieldId>>,
    pub declared_methods: Memo<Found<MethodId>>,
    pub member_classes: Memo<Found<ClassId>>,
    pub member_fields: Memo<Found<FieldId>>,
    pub member_methods: Memo<Found<MethodId>>,
    /// A lookup has passed through a class whose supertypes were not yet known, so its result is provisional.
    pub has_provisional: bool,
}

macro_rules! table {
    ($id:ident, $info:ty, $table:ident, $add:ident) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $id(u32);

        impl<'a> Env<'a> {
            pub fn $add(&mut self, info: $info) -> $id {
                self.$table.push(info);
                $id(self.$table.len() as u32 - 1)
            }
        }

        impl<'a> Index<$id> for Env<'a> {
            type Output = $info;

            fn index(&self, id: $id) -> &$info {
                &self.$table[id.0 as usize]
            }
        }

        impl<'a> IndexMut<$id> for Env<'a> {
            fn index_mut(&mut self, id: $id) -> &mut $info {
                &mut self.$table[id.0 as usize]
            }
        }
    };
}

table!(UnitId, UnitInfo<'a>, units, add_unit);
table!(ClassId, ClassInfo<'a>, classes, add_class);
table!(FieldId, FieldInfo<'a>, fields, add_field);
table!(MethodId, MethodInfo<'a>, methods, add_method);
table!(VarId, VarInfo, variables, add_variable);

pub struct UnitInfo<'a> {
    pub file: Arc<SourceFile>,
    pub tree: &'a Unit,
    pub package: Symbol,
    /// It is being judged, and not just consulted.
    pub is_judged: bool,
    /// It imports on demand from something that does not exist, which might have had any type.
    pub has_broken_import: bool,
    /// Its top-level classes, by simple name.
    pub classes: FxHashMap<Symbol, ClassId>,
    /// What each simple name that was looked up means at its top level.
    pub visible: FxHashMap<Symbol, Found<ClassId>>,
}

#[derive(Clone)]
pub enum ClassSource<'a> {
    /// Source text. An anonymous class has a body and no declaration.
    Text(Option<&'a Class>, &'a [Node<Member>]),
    /// A class file.
    Opaque(Arc<ClassSignature>),
    /// Only its name is known.
    Absent,
}

pub enum Nesting {
    TopLevel,
    Member(ClassId),
    Local(Box<LocalClass>),
}

/// What a local or anonymous class takes from the code around it.
pub struct LocalClass {
    pub outer: ClassId,
    pub scope: Scope,
    pub has_outer_instance: bool,
    /// The locals that it keeps a copy of, each with its field's name.
    pub captures: Vec<(VarId, Symbol)>,
    /// For an anonymous class, the blank final fields that may be unassigned when its initialisers run.
    pub unassigned_fields: Vec<FieldId>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Progress {
    #[default]
    NotStarted,
    UnderWay,
    Done,
}

#[derive(Default)]
pub struct Supertypes {
    pub progress: Progress,
    /// `Object` for an interface.
    pub superclass: Option<ClassId>,
    pub interfaces: Found<ClassId>,
    /// One of them is in error, so the class may have any member and any supertype.
    pub is_broken: bool,
    /// The types that the header mentions, and the enclosing class (JLS 8.1.3).
    pub depends_on: Found<ClassId>,
    pub has_dependants: bool,
}

pub struct ClassInfo<'a> {
    pub name: Symbol,
    /// Empty for an anonymous class.
    pub simple_name: Symbol,
    pub package: Symbol,
    /// With those that are implied.
    pub modifiers: Modifiers,
    pub is_interface: bool,
    pub nesting: Nesting,
    pub source: ClassSource<'a>,
    /// Its file and the span of its name, if it has source text.
    pub unit: UnitId,
    pub span: Span,
    pub supertypes: Supertypes,
    pub ancestry: Option<Rc<Ancestry>>,
    /// Those known so far. For a class that is being judged, all, in the order of their declarations.
    pub classes: Vec<ClassId>,
    pub fields: Vec<FieldId>,
    pub methods: Vec<MethodId>,
    /// The abstract methods that it has, and does not implement.
    pub abstract_methods: Option<Rc<[MethodId]>>,
    pub object_fields: Option<Arc<[ObjectField]>>,
}

impl<'a> ClassInfo<'a> {
    pub fn new(name: Symbol, simple_name: Symbol, package: Symbol, source: ClassSource<'a>) -> ClassInfo<'a> {
        ClassInfo {
            name,
            simple_name,
            package,
            modifiers: Modifiers::NONE,
            is_interface: false,
            nesting: Nesting::TopLevel,
            source,
            unit: UnitId::default(),
            span: Span::default(),
            supertypes: Supertypes::default(),
            ancestry: None,
            classes: Vec::new(),
            fields: Vec::new(),
            methods: Vec::new(),
            abstract_methods: None,
            object_fields: None,
        }
    }

    pub fn ty(&self) -> VarType {
        VT(if self.is_interface { SimpType::Interface(self.name) } else { SimpType::Class(self.name) }, 0)
    }

    pub fn outer(&self) -> Option<ClassId> {
        match &self.nesting {
            Nesting::TopLevel => None,
            Nesting::Member(outer) => Some(*outer),
            Nesting::Local(local) => Some(local.outer),
        }
    }

    pub fn local(&self) -> Option<&LocalClass> {
        if let Nesting::Local(local) = &self.nesting { Some(local) } else { None }
    }

    pub fn captures(&self) -> &[(VarId, Symbol)] {
        self.local().map_or(&[], |local| &local.captures)
    }

    /// Nested, and not static (JLS 8.1.2).
    pub fn is_inner(&self) -> bool {
        self.outer().is_some() && !self.modifiers.has(Modifier::Static)
    }

    /// The class of its enclosing instance, if it has one.
    pub fn outer_instance(&self) -> Option<ClassId> {
        self.outer().filter(|_| self.local().map_or(self.is_inner(), |local| local.has_outer_instance))
    }

    pub fn is_anonymous(&self) -> bool {
        matches!(self.source, ClassSource::Text(None, _))
    }

    pub fn members(&self) -> &'a [Node<Member>] {
        if let ClassSource::Text(_, members) = self.source { members } else { &[] }
    }

    pub fn written_fields(&self) -> impl Iterator<Item = (&'a Declaration, &'a Declarator)> + use<'a> {
        let fields = self.members().iter().filter_map(|member| match &member.kind {
            Member::Fields(fields) => Some(fields),
            _ => None,
        });
        fields.flat_map(|fields| fields.declarators.iter().map(move |declarator| (fields, declarator)))
    }

    pub fn written_methods(&self) -> impl Iterator<Item = &'a Method> + use<'a> {
        self.members().iter().filter_map(|member| match &member.kind {
            Member::Method(method) => Some(method),
            _ => None,
        })
    }
}

pub struct FieldInfo<'a> {
    pub owner: ClassId,
    pub name: Symbol,
    pub modifiers: Modifiers,
    pub ty: VarType,
    pub declarator: Option<&'a Declarator>,
    /// Whether it is a constant, once that has been worked out.
    pub constant: Option<Option<Constant>>,
    /// It might have been a constant, but its initialiser is in error.
    pub is_in_error: bool,
    /// The JDK has it, and the embedded library does not.
    pub is_absent: bool,
}

impl FieldInfo<'_> {
    pub fn is_static(&self) -> bool {
        self.modifiers.has(Modifier::Static)
    }

    pub fn is_blank_final(&self) -> bool {
        self.modifiers.has(Modifier::Final)
            && self.declarator.is_some_and(|declarator| declarator.init.is_none())
    }
}

pub struct MethodInfo<'a> {
    pub owner: ClassId,
    /// `<init>` for a constructor.
    pub name: Symbol,
    /// Its name in JavaA.
    pub selector: Symbol,
    pub modifiers: Modifiers,
    pub params: ArgType,
    pub result: Option<VarType>,
    pub throws: Found<VarType>,
    pub declaration: Option<&'a Method>,
    /// The JDK has it, and the embedded library does not.
    pub is_absent: bool,
}

impl MethodInfo<'_> {
    pub fn is_static(&self) -> bool {
        self.modifiers.has(Modifier::Static)
    }

    pub fn is_abstract(&self) -> bool {
        self.modifiers.has(Modifier::Abstract)
    }
}

/// A local or a parameter.
pub struct VarInfo {
    pub name: Ident,
    pub ty: VarType,
    pub local: Local,
    pub is_final: bool,
    /// It is final, and an assignment gives it its value.
    pub is_blank: bool,
    pub constant: Option<Constant>,
    /// An assignment to it has been met.
    pub has_assignment: bool,
}

/// The type of a declaration whose type is in error.
pub const UNKNOWN_TYPE: VarType = VarType::class(sym::UNKNOWN);

impl Env<'_> {
    /// The type of an expression that is declared as `ty`.
    pub fn exp_type(&self, ty: VarType) -> ExpType {
        if ty.simple() == UNKNOWN_TYPE.simple() { ExpType::Undefined } else { ty.into() }
    }

    /// The type of a call of `method`.
    pub fn result_type(&self, method: MethodId) -> ExpType {
        self[method].result.map_or(ExpType::Void, |ty| self.exp_type(ty))
    }

    /// The class or interface that `ty` is. Every type that the judgement holds names a class that is loaded.
    pub fn class_of(&self, ty: VarType) -> Option<ClassId> {
        *self.by_name.get(&ty.as_named()?)?
    }

    pub fn class_ids(&self) -> impl Iterator<Item = ClassId> + use<> {
        (0..self.classes.len() as u32).map(ClassId)
    }

    /// `class`, and the classes around it from the inside out.
    pub fn enclosing(&self, class: Option<ClassId>) -> impl Iterator<Item = ClassId> {
        std::iter::successors(class, |&class| self[class].outer())
    }

    pub fn is_judged(&self, class: ClassId) -> bool {
        matches!(self[class].source, ClassSource::Text(..)) && self[self[class].unit].is_judged
    }

    pub fn class_place(&self, class: ClassId) -> Option<(UnitId, Span)> {
        self.is_judged(class).then(|| (self[class].unit, self[class].span))
    }

    pub fn field_place(&self, field: FieldId) -> Option<(UnitId, Span)> {
        Some((self[self[field].owner].unit, self[field].declarator?.name.span))
    }

    pub fn method_place(&self, method: MethodId) -> Option<(UnitId, Span)> {
        Some((self[self[method].owner].unit, self[method].declaration?.name.span))
    }
}

impl Hierarchy for Env<'_> {
    /// The caller has worked out the ancestors of `sub`.
    fn inherits(&self, sub: Symbol, sup: Symbol) -> bool {
        let ancestors =
            self.by_name.get(&sub).and_then(|&class| Some(&self[class?].ancestry.as_ref()?.names));
        ancestors.is_some_and(|ancestors| ancestors.contains(&sup) || ancestors.contains(&sym::UNKNOWN))
    }
}

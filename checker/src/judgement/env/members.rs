//! The members of a class: those that it declares, and those that it inherits (JLS 8.2, 9.2).

use jref_spec::modifiers::Access;

use super::*;
use crate::judgement::prelude::*;

/// Fields and member classes, which are inherited and hidden alike.
pub trait Hideable: Copy + PartialEq {
    fn declared(checker: &mut Checker, class: ClassId, name: Symbol) -> Option<Self>;
    fn memo<'e>(env: &'e mut Env) -> &'e mut Memo<Found<Self>>;
    /// Its modifiers, and the package of its declaration.
    fn reach(self, env: &Env) -> (Modifiers, Symbol);
}

impl Hideable for FieldId {
    fn declared(checker: &mut Checker, class: ClassId, name: Symbol) -> Option<FieldId> {
        checker.shows_members(class).then(|| checker.declared_field(class, name))?
    }

    fn memo<'e>(env: &'e mut Env) -> &'e mut Memo<Found<FieldId>> {
        &mut env.member_fields
    }

    fn reach(self, env: &Env) -> (Modifiers, Symbol) {
        (env[self].modifiers, env[env[self].owner].package)
    }
}

impl Hideable for ClassId {
    fn declared(checker: &mut Checker, class: ClassId, name: Symbol) -> Option<ClassId> {
        match checker.env[class].source.clone() {
            _ if !checker.shows_members(class) => None,
            ClassSource::Opaque(signature) => checker.described_class(&signature, name),
            _ => (checker.env.declared_classes.get(&(class, name)).copied())
                .or_else(|| checker.described_class(checker.absent_part(class)?, name)),
        }
    }

    fn memo<'e>(env: &'e mut Env) -> &'e mut Memo<Found<ClassId>> {
        &mut env.member_classes
    }

    fn reach(self, env: &Env) -> (Modifiers, Symbol) {
        (env[self].modifiers, env[self].package)
    }
}

impl Checker<'_> {
    /// The smaller dialects use `Object` and `String` without seeing what is in them.
    pub fn shows_members(&self, class: ClassId) -> bool {
        self.options.dialect.choices().library.has_members() || self.env.is_judged(class)
    }

    fn is_inherited_by(&self, class: ClassId, (modifiers, package): (Modifiers, Symbol)) -> bool {
        match modifiers.access() {
            Access::Private => false,
            Access::Package => package == self.env[class].package,
            Access::Protected | Access::Public => true,
        }
    }

    pub fn member_classes(&mut self, class: ClassId, name: Symbol) -> Found<ClassId> {
        self.members(class, name)
    }

    pub fn member_fields(&mut self, class: ClassId, name: Symbol) -> Found<FieldId> {
        self.members(class, name)
    }

    /// A declaration hides everything above it. Otherwise each supertype hands down what it may.
    fn members<M: Hideable>(&mut self, class: ClassId, name: Symbol) -> Found<M> {
        if let Some(known) = M::memo(&mut self.env).get(&(class, name)) {
            return known.clone();
        }
        let mut found: Found<M> = M::declared(self, class, name).into_iter().collect();
        if found.is_empty() {
            for supertype in
                self.sources_of(class, name, |checker, class| !checker.members::<M>(class, name).is_empty())
            {
                for member in self.deeper(|checker| checker.members::<M>(supertype, name)).unwrap_or_default()
                {
                    if self.is_inherited_by(class, member.reach(&self.env)) && !found.contains(&member) {
                        found.push(member);
                    }
                }
            }
        }
        M::memo(&mut self.env).insert((class, name), found.clone());
        found
    }

    /// The nearest of `class` and its superclasses in which `find` finds something.
    pub fn search_upwards<T>(
        &mut self,
        class: ClassId,
        mut find: impl FnMut(&mut Self, ClassId) -> Option<T>,
    ) -> Option<T> {
        let mut next = Some(class);
        while let Some(class) = next.filter(|&class| self.shows_members(class)) {
            if let Some(found) = find(self, class) {
                return Some(found);
            }
            next = self.superclass(class);
        }
        None
    }

    /// A declaration in a superclass that was not handed down. It explains a failed lookup.
    pub fn uninherited<M: Hideable>(&mut self, class: ClassId, name: Symbol) -> Option<M> {
        self.search_upwards(class, |checker, class| {
            checker.env.is_judged(class).then(|| M::declared(checker, class, name))?
        })
    }

    /// The methods of this name that can be called on a `class`. An interface has the public ones of `Object`.
    pub fn callable_methods(&mut self, class: ClassId, name: Symbol) -> Found<MethodId> {
        let mut found = self.member_methods(class, name);
        if self.env[class].is_interface {
            for method in self.object_methods(name) {
                if !found.iter().any(|&other| self.same_parameters(method, other)) {
                    found.push(method);
                }
            }
        }
        found
    }

    /// The public methods of `Object` with this name.
    pub fn object_methods(&mut self, name: Symbol) -> Found<MethodId> {
        let object = self.known_class(sym::OBJECT);
        let mut found = self.member_methods(object, name);
        found.retain(|method| self.env[*method].modifiers.has(Modifier::Public));
        found
    }

    /// A method is inherited unless the class declares its signature, or inherits a body for it (JLS 8.4.6.4).
    pub fn member_methods(&mut self, class: ClassId, name: Symbol) -> Found<MethodId> {
        if let Some(known) = self.env.member_methods.get(&(class, name)) {
            return known.clone();
        }
        let mut found =
            if self.shows_members(class) { self.declared_methods(class, name) } else { Found::new() };
        for supertype in self.method_sources(class, name) {
            let earlier = found.len();
            for method in self.deeper(|checker| checker.member_methods(supertype, name)).unwrap_or_default() {
                let MethodInfo { modifiers, owner, .. } = self.env[method];
                let replaces = |&other: &MethodId| {
                    let info = &self.env[other];
                    let is_body = !info.is_abstract() && !self.env[info.owner].is_interface;
                    other == method
                        || ((info.owner == class || is_body) && self.same_parameters(method, other))
                };
                if self.is_inherited_by(class, (modifiers, self.env[owner].package))
                    && !found[..earlier].iter().any(replaces)
                {
                    found.push(method);
                }
            }
        }
        self.env.member_methods.insert((class, name), found.clone());
        found
    }

    pub fn method_sources(&mut self, class: ClassId, name: Symbol) -> Found<ClassId> {
        self.sources_of(class, name, |checker, class| !checker.member_methods(class, name).is_empty())
    }

    /// [`same_parameters`](Self::same_parameters), where a type in error might be any.
    pub fn may_be_same_parameters(&self, method: MethodId, other: MethodId) -> bool {
        let (params, others) = (&self.env[method].params, &self.env[other].params);
        let is_unknown = |ty| self.env.exp_type(ty) == ExpType::Undefined;
        params.len() == others.len()
            && params.iter().zip(others.iter()).all(|(&a, &b)| a == b || is_unknown(a) || is_unknown(b))
    }

    pub fn same_parameters(&self, method: MethodId, other: MethodId) -> bool {
        self.env[method].params == self.env[other].params
    }
}

//! All that a class inherits from, kept so that a deep hierarchy costs no more than a flat one.

use std::rc::Rc;

use im::GenericHashSet;
use im::shared_ptr::RcK;
use jref_spec::types::Hierarchy;
use rustc_hash::FxBuildHasher;

use super::*;
use crate::judgement::prelude::*;

/// With no more ancestors or declarers than this, looking at each is quicker than avoiding it.
const FEW: usize = 8;

#[derive(Clone, Default)]
pub struct Ancestry {
    /// The names of the class and all its supertypes. It is persistent, and shares its first supertype's.
    pub names: GenericHashSet<Symbol, FxBuildHasher, RcK>,
    /// The interfaces that it has and its first supertype has not.
    pub added: Vec<ClassId>,
    /// The nearest ancestors that are not being judged.
    foreign: Found<ClassId>,
    /// Those that are being judged are in several packages.
    crosses_packages: bool,
}

impl Checker<'_> {
    pub fn ancestry(&mut self, class: ClassId) -> Rc<Ancestry> {
        if let Some(known) = &self.env[class].ancestry {
            return Rc::clone(known);
        }
        let mut pending = self.direct_supertypes(class);
        pending.reverse();
        let mut ancestry = Ancestry::default();
        if let Some(first) = pending.pop() {
            let inherited = self.deeper(|checker| checker.ancestry(first)).unwrap_or_default();
            (ancestry.names, ancestry.crosses_packages) =
                (inherited.names.clone(), inherited.crosses_packages);
            ancestry.foreign.extend(inherited.foreign.iter().copied().filter(|_| self.env.is_judged(first)));
            self.add_ancestor(&mut ancestry, class, first);
        }
        while let Some(interface) = pending.pop() {
            if !ancestry.names.contains(&self.env[interface].name) {
                pending.extend(self.direct_supertypes(interface).into_iter().rev());
                ancestry.added.push(interface);
                self.add_ancestor(&mut ancestry, class, interface);
            }
        }
        self.add_ancestor(&mut ancestry, class, class);
        Rc::clone(self.env[class].ancestry.insert(Rc::new(ancestry)))
    }

    fn add_ancestor(&mut self, ancestry: &mut Ancestry, class: ClassId, ancestor: ClassId) {
        let info = &self.env[ancestor];
        for name in [info.name].into_iter().chain(info.supertypes.is_broken.then_some(sym::UNKNOWN)) {
            if !ancestry.names.contains(&name) {
                ancestry.names.insert(name);
            }
        }
        if self.env.is_judged(ancestor) {
            ancestry.crosses_packages |= info.package != self.env[class].package;
        } else if ancestor != class && !ancestry.foreign.contains(&ancestor) {
            ancestry.foreign.push(ancestor);
        }
        for &supertype in self.absent_part(ancestor).map_or(&[][..], |absent| &absent.interfaces) {
            ancestry.names.insert(supertype);
            if jref_spec::library::source(supertype).is_some() {
                self.env.absent_subtyping.push((self.env[ancestor].name, supertype));
            }
        }
    }

    /// The supertypes from which `class` may inherit a member `name`, which `has` looks for.
    ///
    /// These are its direct supertypes, unless the hierarchy is deep and at most one ancestor declares the name.
    pub fn sources_of(
        &mut self,
        class: ClassId,
        name: Symbol,
        has: impl Fn(&mut Self, ClassId) -> bool,
    ) -> Found<ClassId> {
        let direct = self.direct_supertypes(class);
        if !direct.iter().any(|&supertype| self.env.is_judged(supertype)) {
            return direct;
        }
        let ancestry = self.ancestry(class);
        let declarers = self.env.declarers.get(&name).map_or(&[][..], |declarers| declarers);
        if ancestry.names.len() <= FEW || declarers.len() > FEW {
            return direct;
        }
        let is_ancestor =
            |&declarer: &ClassId| declarer != class && ancestry.names.contains(&self.env[declarer].name);
        let above: Found<ClassId> = declarers.iter().copied().filter(is_ancestor).collect();
        let is_plain = above.is_empty() || (above.len() == 1 && !ancestry.crosses_packages);
        if is_plain && !ancestry.foreign.iter().any(|&foreign| has(self, foreign)) { above } else { direct }
    }

    /// `from ≤ to`.
    pub fn widens(&mut self, from: VarType, to: VarType) -> bool {
        if from == to {
            return true;
        }
        if let Some(&Some(class)) = from.simple().name().and_then(|name| self.env.by_name.get(&name))
            && self.env[class].ancestry.is_none()
            && to != VarType::OBJECT
        {
            self.ancestry(class);
        }
        if let (Some(class), Some(supertype)) = (from.simple().name(), to.simple().name())
            && self.env.absent_subtyping.contains(&(class, supertype))
        {
            self.lacks(format!("`{class}` as a `{supertype}`"));
        }
        self.env.widens(from, to)
    }

    /// Whether `class` is `other` or inherits from it.
    pub fn is_subtype(&mut self, class: ClassId, other: ClassId) -> bool {
        self.widens(self.env[class].ty(), self.env[other].ty())
    }

    /// Whether a supertype of `class` is in error, so that a missing member is no further fault.
    pub fn is_broken(&mut self, class: ClassId) -> bool {
        self.has_failed() && self.ancestry(class).names.contains(&sym::UNKNOWN)
    }
}

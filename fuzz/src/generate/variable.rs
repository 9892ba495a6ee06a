//! Locals, fields and elements, to read or to assign.

use jref_spec::rules;
use jref_spec::types::PrimType;

use super::Feature;
use super::spelling::Exp;
use super::state::{Frame, Generator, Usage};
use super::world::{Access, Base, ClassId, Ty};

/// What a variable is wanted for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Want {
    /// Reading, as this type or a subtype.
    Read(Ty),
    /// Assigning a value of this type.
    Write(Ty),
    /// Assigning, whatever its type.
    AnyWrite,
    /// Reading, as any array.
    Array,
}

impl Want {
    fn writes(self) -> bool {
        matches!(self, Want::Write(_) | Want::AnyWrite)
    }
}

impl Generator<'_> {
    fn suits(&self, ty: Ty, want: Want) -> bool {
        match want {
            Want::Read(wanted) => self.is_subtype(ty, wanted),
            Want::Write(wanted) => ty == wanted,
            Want::AnyWrite => self.is_inhabited(ty),
            Want::Array => ty.dims > 0,
        }
    }

    pub fn local(&mut self, want: Want) -> Option<Exp> {
        let found = self.pick_where(self.scope.locals.len(), |g, id| {
            let local = &g.scope.locals[id];
            let is_usable =
                if want.writes() { local.usage == Usage::Free } else { local.usage != Usage::Shadow };
            is_usable && g.suits(local.ty, want)
        })?;
        let local = &self.scope.locals[found];
        Some(Exp::primary(&local.name, local.ty))
    }

    /// `this` or `C.this`, of a subtype of `ty`.
    pub fn this(&self, ty: Ty) -> Option<Exp> {
        let frames = self.scope.frames.iter().rev();
        frames
            .filter(|frame| self.is_subtype(Ty::class(frame.class), ty))
            .find_map(|&frame| self.this_of(frame))
    }

    pub fn this_of(&self, frame: Frame) -> Option<Exp> {
        let ty = Ty::class(frame.class);
        let name = &self.world.classes[frame.class].name;
        if !frame.has_this {
            None
        } else if frame.class == self.frame().class {
            Some(Exp::primary("this", ty))
        } else {
            (!name.is_empty()).then(|| Exp::primary([name, ".this"].concat(), ty))
        }
    }

    /// `super`, as the class that it stands for.
    pub fn superclass(&self) -> Option<ClassId> {
        let frame = self.frame();
        self.world.classes[frame.class].superclass.filter(|_| frame.has_this && self.has(rules::SUPER))
    }

    /// A variable of this type that can be assigned.
    pub fn place(&mut self, ty: Ty, depth: usize) -> Option<Exp> {
        let want = Want::Write(ty);
        let stored = match self.dice.below(4) {
            0 | 1 => None,
            2 => self.field(want, depth),
            _ => self.element(want, depth),
        };
        stored.or_else(|| self.local(want)).or_else(|| self.field(want, depth))
    }

    /// A field that needs no receiver other than `this`.
    pub fn own_field(&mut self, ty: Ty) -> Option<Exp> {
        let here = self.frame().class;
        let id = self.pick_where(self.world.fields.len(), |g, id| {
            let field = &g.world.fields[id];
            field.ty == ty
                && g.is_usable(id, Want::Read(ty))
                && (field.is_static || g.world.inherits(here, field.owner))
        })?;
        let text = self.near_field(id).or_else(|| self.static_field(id))?;
        Some(Exp::primary(text, ty))
    }

    pub fn field(&mut self, want: Want, depth: usize) -> Option<Exp> {
        let id = self.pick_where(self.world.fields.len(), |g, id| {
            g.suits(g.world.fields[id].ty, want) && g.is_usable(id, want)
        })?;
        let near = if self.dice.one_in(4) { None } else { self.near_field(id) };
        let named =
            near.or_else(|| if self.dice.one_in(6) && !self.stated { None } else { self.static_field(id) });
        let text = named.or_else(|| self.far_field(id, depth))?;
        Some(Exp::primary(text, self.world.fields[id].ty))
    }

    pub fn is_usable(&self, id: usize, want: Want) -> bool {
        let field = &self.world.fields[id];
        let is_early =
            self.scope.next_field.is_some_and(|next| field.is_blank || (self.stated && id >= next));
        let is_barred = self.is_all_static() && !field.is_static;
        let is_fixed = field.is_final && want.writes();
        !(is_fixed || is_early || is_barred) && self.is_visible(field.owner)
    }

    /// Whether the name of a field means that field, and is accessible, on a `receiver`.
    pub fn reaches(&self, id: usize, receiver: ClassId, is_own: bool) -> bool {
        let field = &self.world.fields[id];
        self.world.field(receiver, &field.name) == Some(id)
            && self.is_accessible(field.access, field.owner, receiver, is_own)
    }

    /// `f`, `this.f`, `C.this.f` or `super.f`.
    fn near_field(&mut self, id: usize) -> Option<String> {
        let form = self.dice.below(4);
        let field = &self.world.fields[id];
        let name = field.name.as_str();
        let inherited = self.superclass().filter(|&superclass| self.reaches(id, superclass, true));
        let frame =
            *self.scope.frames.iter().rev().find(|frame| self.world.field(frame.class, name).is_some())?;
        let is_nearest = self.reaches(id, frame.class, true);
        if inherited.is_some() && (form == 3 || !is_nearest) {
            return Some(["super.", name].concat());
        }
        let is_shadowed = self.scope.locals.iter().any(|local| local.name == name);
        let is_ahead = self.scope.next_field.is_some_and(|next| id >= next);
        let may_be_bare = self.choices.bare_fields && !is_shadowed && !is_ahead;
        if !is_nearest {
            None
        } else if may_be_bare && (field.is_static || (frame.has_this && form < 2)) {
            Some(name.to_owned())
        } else {
            Some([&self.this_of(frame).filter(|_| !field.is_static)?.text, ".", name].concat())
        }
    }

    /// `C.f`, through the class that declares it or one that inherits it.
    fn static_field(&mut self, id: usize) -> Option<String> {
        let field = &self.world.fields[id];
        let (owner, only_owner) = (field.owner, self.stated || field.access == Access::Protected);
        if !field.is_static {
            return None;
        }
        let class = self.pick_class(|g, class| {
            (class == owner || (!only_owner && g.world.inherits(class, owner))) && g.reaches(id, class, false)
        })?;
        Some([&self.qualifier(class), ".", &self.world.fields[id].name].concat())
    }

    /// `e.f`
    fn far_field(&mut self, id: usize, depth: usize) -> Option<String> {
        let owner = self.world.fields[id].owner;
        if !self.reaches(id, owner, false) || !self.is_inhabited(Ty::class(owner)) {
            return None;
        }
        let receiver = self.receiver(owner, depth, |g, class| g.reaches(id, class, false));
        Some([&receiver.operand(), ".", &self.world.fields[id].name].concat())
    }

    /// An object of `owner`, at its own static type if that passes the test.
    pub fn receiver(&mut self, owner: ClassId, depth: usize, test: impl Fn(&Self, ClassId) -> bool) -> Exp {
        let ty = Ty::class(owner);
        let stored = if self.scope.may_fail && self.dice.one_in(3) { self.nullable(ty, 0) } else { None };
        let known = stored.or_else(|| if self.dice.one_in(3) { None } else { self.local(Want::Read(ty)) });
        let receiver = known.unwrap_or_else(|| {
            let narrower = self.some_subtype(ty);
            self.produce(narrower, depth)
        });
        if receiver.ty.as_class().is_some_and(|class| test(self, class)) {
            receiver
        } else {
            self.coerce(receiver, ty)
        }
    }

    pub fn element(&mut self, want: Want, depth: usize) -> Option<Exp> {
        if !self.uses(Feature::Arrays) {
            return None;
        }
        let is_invariant = |ty: Ty| matches!(ty.base, Base::Prim(_) | Base::Text);
        let found = self.pick_where(self.scope.locals.len(), |g, id| {
            let local = &g.scope.locals[id];
            let takes_stores = local.usage == Usage::ExactArray || is_invariant(local.ty) || g.scope.may_fail;
            local.usage != Usage::Shadow
                && local.ty.component().is_some_and(|component| g.suits(component, want))
                && (takes_stores || !want.writes())
        });
        let array = match (found, want) {
            (Some(id), _) => Exp::primary(&self.scope.locals[id].name, self.scope.locals[id].ty),
            (None, Want::Read(ty)) if ty.dims < 2 && self.dice.one_in(3) => {
                self.produce(ty.arrayed(1), depth)
            }
            _ => return None,
        };
        let ty = array.ty.component()?;
        Some(Exp::primary([&array.operand(), "[", &self.index(depth).text, "]"].concat(), ty))
    }

    /// An index that is 0 or 1, unless a failure is caught.
    fn index(&mut self, depth: usize) -> Exp {
        match self.dice.below(4) {
            2 if self.has(rules::BITWISE) => {
                let prim = self.pick_prim(|prim| prim.promoted() == PrimType::IntT).map_or(Ty::INT, Ty::prim);
                self.produce(prim, depth).binary("&", Exp::primary("1", Ty::INT), Ty::INT)
            }
            3 if self.scope.may_fail => self.value(Ty::INT, depth),
            _ => Exp::primary(self.dice.of(&["0", "1"]), Ty::INT),
        }
    }
}

//! Calls, with arguments that pick the intended overload, and often only just.

use jref_spec::dialect::Strings;
use jref_spec::types::PrimType::{DoubleT, FloatT};

use super::spelling::{Exp, list};
use super::state::Generator;
use super::world::{Access, ClassId, Ty};

/// A method of the library: its result, and its call as text around its operands.
type LibraryCall = (Ty, &'static [&'static str], &'static [Ty]);

const STRING_METHODS: &[LibraryCall] = &[
    (Ty::INT, &["", ".length()"], &[Ty::TEXT]),
    (Ty::INT, &["", ".indexOf(97)"], &[Ty::TEXT]),
    (Ty::BOOLEAN, &["", ".equals((Object) ", ")"], &[Ty::TEXT, Ty::TEXT]),
    (Ty::CHAR, &["", ".charAt(0)"], &[Ty::TEXT]),
    (Ty::TEXT, &["String.valueOf(", ")"], &[Ty::INT]),
    (Ty::LONG, &["Math.max(", ", ", ")"], &[Ty::INT, Ty::LONG]),
    (Ty::prim(FloatT), &["Math.abs(", ")"], &[Ty::prim(FloatT)]),
    (Ty::prim(DoubleT), &["Math.min(", ", ", ")"], &[Ty::prim(DoubleT), Ty::INT]),
];

const VALUE_METHODS: &[LibraryCall] = &[
    (Ty::INT, &["", ".index(", ", ", ")"], &[Ty::TEXT, Ty::CHAR, Ty::INT]),
    (Ty::TEXT, &["new string(", ")"], &[Ty::TEXT]),
    (Ty::TEXT, &["new string()"], &[]),
];

impl Generator<'_> {
    pub fn library_call(&mut self, ty: Ty, depth: usize) -> Option<Exp> {
        let methods = match self.choices.strings {
            Strings::CharArrays => return None,
            Strings::Values => VALUE_METHODS,
            _ => STRING_METHODS,
        };
        let (_, parts, operands) = methods[self.pick_where(methods.len(), |_, id| methods[id].0 == ty)?];
        self.spend(10);
        let mut text = parts[0].to_owned();
        for (&operand, part) in operands.iter().zip(&parts[1..]) {
            text += &(self.produce(operand, depth).operand() + part);
        }
        Some(Exp::primary(text, ty))
    }

    /// A call with a subtype of `result` as its result, or with any.
    pub fn call(&mut self, result: Option<Ty>, depth: usize) -> Option<Exp> {
        let id = self.pick_where(self.scope.rank, |g, id| {
            let family = &g.world.families[id];
            result.is_none_or(|ty| g.is_subtype(family.result, ty))
                && (g.scope.may_throw || !family.throws)
                && g.affords(family.cost)
                && family.params.iter().all(|&param| g.is_inhabited(param))
        })?;
        let near = if self.dice.one_in(3) { None } else { self.near_callee(id) };
        let (callee, class) = near.or_else(|| self.far_callee(id, depth))?;
        Some(self.invoke(id, &callee, class, depth))
    }

    /// Whether `receiver` has a method of the family that is accessible.
    pub fn can_call(&self, id: usize, receiver: ClassId, is_own: bool) -> bool {
        let family = &self.world.families[id];
        let method = self.world.method(receiver, family);
        method.is_some_and(|method| self.is_accessible(family.access, method.owner, receiver, is_own))
    }

    /// What precedes the name in `m()`, `this.m()`, `C.this.m()` or `super.m()`, and the class searched.
    fn near_callee(&mut self, id: usize) -> Option<(String, ClassId)> {
        let form = self.dice.below(4);
        if let Some(superclass) = self.super_callee(id).filter(|_| form == 3) {
            return Some(("super.".into(), superclass));
        }
        let family = &self.world.families[id];
        let mut frames = self.scope.frames.iter().rev();
        let frame = *frames.find(|frame| self.world.overloads(frame.class, &family.name).next().is_some())?;
        if !self.can_call(id, frame.class, true) {
            None
        } else if self.choices.bare_fields && (family.is_static || (frame.has_this && form < 2)) {
            Some((String::new(), frame.class))
        } else {
            Some((self.this_of(frame)?.text + ".", frame.class))
        }
    }

    /// The superclass, if `super.m()` calls a method of the family.
    pub fn super_callee(&self, id: usize) -> Option<ClassId> {
        let superclass = self.superclass()?;
        let method = self.world.method(superclass, &self.world.families[id])?;
        (method.has_body && self.can_call(id, superclass, true)).then_some(superclass)
    }

    /// What precedes the name in `C.m()` or `e.m()`, and the class searched.
    fn far_callee(&mut self, id: usize, depth: usize) -> Option<(String, ClassId)> {
        let family = &self.world.families[id];
        let (is_static, access) = (family.is_static, family.access);
        let owner = family.methods[self.dice.below(family.methods.len())].owner;
        if !self.can_call(id, owner, false) || !self.is_visible(owner) {
            return None;
        }
        if is_static && (self.stated || access == Access::Protected || !self.dice.one_in(6)) {
            return Some((self.qualifier(owner) + ".", owner));
        } else if !self.is_inhabited(Ty::class(owner)) {
            return None;
        }
        let receiver = self.receiver(owner, depth, |g, class| g.can_call(id, class, false));
        let class = receiver.ty.as_class().unwrap_or(owner);
        Some((receiver.operand() + ".", class))
    }

    /// The call of a family's method, which is looked up in `class`.
    pub fn invoke(&mut self, id: usize, callee: &str, class: ClassId, depth: usize) -> Exp {
        let family = &self.world.families[id];
        let rivals: Vec<_> =
            self.world.overloads(class, &family.name).map(|rival| rival.params.clone()).collect();
        let (params, cost) = (family.params.clone(), family.cost);
        self.scope.after_jump |= family.throws;
        self.spend(cost);
        let args = self.arguments(&params, &rivals, Some(depth));
        let is_sure = self.is_sure();
        let family = &mut self.world.families[id];
        if let [only] = family.methods.as_mut_slice() {
            only.is_called |= is_sure;
        }
        Exp::primary([callee, &family.name, "(", &args, ")"].concat(), family.result)
    }

    /// Arguments for which `params` is the most specific of `rivals`. Without a depth they need no scope.
    pub fn arguments(&mut self, params: &[Ty], rivals: &[Vec<Ty>], depth: Option<usize>) -> String {
        let argument = |&param: &Ty| match depth {
            Some(depth) => self.value(param, depth),
            None => self.simple(param),
        };
        let mut args: Vec<Exp> = params.iter().map(argument).collect();
        for (at, &param) in params.iter().enumerate() {
            let takes = |rival: &[Ty], types: &mut dyn Iterator<Item = Ty>| {
                rival.len() == params.len() && types.zip(rival).all(|(from, &to)| self.converts(from, to))
            };
            let mut applicable =
                rivals.iter().filter(|rival| takes(rival, &mut args.iter().map(|arg| arg.ty)));
            if applicable.clone().all(|rival| takes(rival, &mut params.iter().copied())) {
                if applicable.nth(1).is_some() {
                    self.note("call with several applicable overloads");
                }
                break;
            }
            args[at] = self.coerce(args[at].clone(), param);
        }
        list(args)
    }

    /// Whether the code runs whenever its body does.
    pub fn is_sure(&self) -> bool {
        !self.scope.in_branch && !self.scope.after_jump
    }
}

//! Local and anonymous classes. They override methods of the program with code that captures locals.

use super::spelling::Exp;
use super::state::{Frame, Generator, Local, Scope, Usage};
use super::world::{Class, ClassId, Kind, Ty};

impl Generator<'_> {
    /// Whether the code can declare a class below this one.
    fn is_extensible(&self, base: ClassId) -> bool {
        let class = &self.world.classes[base];
        let is_allowed = self.scope.creates_below.is_none() && self.scope.frames.len() < 3;
        is_allowed && class.outer.is_none() && class.kind != Kind::Final && self.lines < self.size
    }

    pub fn anonymous_class(&mut self, ty: Ty, depth: usize) -> Option<Exp> {
        let base = ty.as_class().filter(|&base| self.is_extensible(base))?;
        let args = self.constructor_arguments(base, None, Some(depth));
        let (class, body) = self.subclass(base, String::new());
        Some(Exp::primary(format!("new {}({args}) {{\n{body}}}", self.class_name(base)), Ty::class(class)))
    }

    pub fn local_class(&mut self) -> Option<()> {
        let base = self.pick_class(|g, base| g.is_extensible(base) && g.is_inhabited(Ty::class(base)))?;
        let captured = self.some_type();
        let value = self.value(captured, 1);
        let captured = self.hold(captured, value, true);
        self.bind(&captured, Usage::Final);
        let name = self.fresh("L");
        let relation = if self.world.is_interface(base) { "implements" } else { "extends" };
        self.line(format!("class {name} {relation} {} {{", self.class_name(base)));
        if !self.world.needs_no_arguments(base) {
            let args = self.constructor_arguments(base, None, None);
            self.line(format!("{name}() {{ super({args}); }}"));
        }
        let (_, body) = self.subclass(base, name.clone());
        self.line(body + "}");
        let object =
            self.hold(Ty::class(base), Exp::primary(format!("new {name}()"), Ty::class(base)), false);
        self.bind(&object, Usage::Free);
        for id in 0..self.scope.rank {
            let family = &self.world.families[id];
            if !family.is_static
                && !family.throws
                && self.can_call(id, base, false)
                && self.affords(family.cost)
            {
                let call = self.invoke(id, &[&object.text, "."].concat(), base, 0);
                self.show(call);
            }
        }
        Some(())
    }

    /// A new class below `base`, and its body.
    fn subclass(&mut self, base: ClassId, name: String) -> (ClassId, String) {
        let here = self.frame().class;
        let is_interface = self.world.is_interface(base);
        let class = self.world.add_class(Class {
            name,
            package: self.world.classes[here].package,
            kind: Kind::Unlisted,
            outer: Some(here),
            superclass: (!is_interface).then_some(base),
            interfaces: if is_interface { vec![base] } else { Vec::new() },
            ..Class::default()
        });
        let capture = |local: &Local| {
            // An inherited field could shadow a local that is named like it.
            let is_captured = local.usage == Usage::Final && !local.name.starts_with('f');
            Local { usage: if is_captured { Usage::Final } else { Usage::Shadow }, ..local.clone() }
        };
        let scope = Scope {
            frames: self.scope.frames.iter().copied().chain([Frame { class, has_this: true }]).collect(),
            locals: self.scope.locals.iter().map(capture).collect(),
            nesting: 2,
            in_branch: true,
            cost: 110,
            ..Scope::default()
        };
        let (mut body, mut may_override) = (String::new(), true);
        for id in 0..self.world.families.len() {
            let family = &self.world.families[id];
            let Some(inherited) = self.world.method(base, family) else { continue };
            let is_open = may_override && !family.is_static && self.is_overridable(family);
            if !inherited.has_body || (is_open && !self.dice.one_in(3)) {
                may_override = false;
                let lines = self.dice.below(2);
                body += &self.method(id, Scope { rank: id.min(self.scope.rank), ..scope.clone() }, lines).0;
            }
        }
        (class, body)
    }
}

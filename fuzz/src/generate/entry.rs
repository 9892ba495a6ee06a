//! The method `main`, which also calls whatever nothing else has.

use jref_spec::dialect::Entry;
use jref_spec::rules;

use super::Feature;
use super::observation::CHECKSUM;
use super::spelling::Exp;
use super::state::{Generator, Scope, Usage};
use super::template::Purpose;
use super::world::{ClassId, Ty};

impl Generator<'_> {
    pub fn write_main(&mut self) {
        let (main, entry) = (self.world.main, self.choices.entry);
        let has_this = matches!(entry, Entry::InstanceResult | Entry::InstanceArguments);
        let scope = Scope { rank: self.world.families.len(), ..self.scope_in(main, has_this) };
        let mut header = String::new();
        let (body, _) = self.within(scope, |g| {
            let result = if entry == Entry::InstanceResult { g.some_result() } else { Ty::VOID };
            header = match entry {
                Entry::StaticMain => "public static void main(String[] args)".into(),
                Entry::StaticResult => "static long main()".into(),
                Entry::InstanceResult => g.type_name(result) + " main()",
                Entry::InstanceArguments => ["void main(", &g.command_line(), ")"].concat(),
            };
            if !g.dice.is_spent() {
                // Two numbers that no compiler can fold give the rest something to compute with.
                for ty in [Ty::INT, g.some_prim()] {
                    let value = g.simple(ty);
                    g.keep(value);
                }
            }
            g.main_statements();
            if entry == Entry::StaticResult {
                g.line(["return ", CHECKSUM, ";"].concat());
            } else if entry == Entry::InstanceResult {
                let last = g.return_text(result);
                g.line(last);
            }
        });
        self.world.classes[main].code.extend([&header, " {\n", &body, "}\n"]);
    }

    /// Mostly the result type of a method, so that what is printed went through a call.
    fn some_result(&mut self) -> Ty {
        let family = self.pick_where(self.scope.rank, |g, id| g.world.families[id].result != Ty::VOID);
        family
            .filter(|_| !self.dice.one_in(4))
            .map(|id| self.world.families[id].result)
            .unwrap_or_else(|| self.some_type())
    }

    fn command_line(&mut self) -> String {
        let count = self.dice.below(3);
        let parameter = |_| {
            let ty = self.some_plain_type();
            let (parameter, word) = (Exp::primary(self.fresh("a"), ty), self.input_word(ty));
            self.args.push(word);
            self.bind(&parameter, Usage::Free);
            self.declarator(ty, &parameter.text)
        };
        let mut parameters: Vec<_> = (0..count).map(parameter).collect();
        if self.fault == Some(rules::MAIN_PARAMETER_TYPE) {
            let class = self.some_class().unwrap_or(Ty::class(self.world.main));
            parameters.insert(self.dice.below(count + 1), self.declarator(class, "object"));
        }
        parameters.join(", ")
    }

    fn main_statements(&mut self) {
        let methods: usize = self.world.families.iter().map(|family| family.methods.len()).sum();
        let (start, end) = (self.lines, self.size.saturating_sub(methods + 6).max(self.lines + 4));
        // Each part has an allowance of its own, so that a long `main` goes on making calls.
        for until in (start..end).step_by(12).skip(1).chain([end]) {
            self.scope.cost = 0;
            self.statements_until(until);
        }
        (self.scope.cost, self.scope.after_jump) = (0, false);
        self.call_the_uncalled(|_| true);
        for class in self.world.first_class..self.world.main {
            for nth in 0..self.world.classes[class].constructors.len() {
                let declared = &self.world.classes[class];
                let has_code = declared.declares_constructors || declared.state.contains('=');
                if has_code && !declared.constructors[nth].is_called && self.is_creatable(class) {
                    let object = self.create(class, Some(nth), Some(0));
                    self.show(object);
                }
            }
        }
        self.show_locals(0, 4);
        if self.plant.is_some() {
            self.plant_here();
        } else if self.fault.is_none()
            && self.sometimes(Feature::Failures, 8)
            && self.expand_some(Purpose::Failure).is_some()
        {
            self.note("uncaught exception");
        }
    }

    /// Calls each method of the chosen families that is accessible and has not surely been called.
    pub fn call_the_uncalled(&mut self, is_chosen: impl Fn(usize) -> bool) {
        for id in (0..self.scope.rank).filter(|&id| is_chosen(id)) {
            for nth in 0..self.world.families[id].methods.len() {
                let method = self.world.families[id].methods[nth];
                let is_main = self.frame().class == self.world.main;
                let is_ours = is_main || method.owner == self.frame().class;
                if method.has_body && !method.is_called && is_ours && self.can_call(id, method.owner, false) {
                    self.world.families[id].methods[nth].is_called |=
                        self.run_method(id, method.owner).is_some();
                }
            }
        }
    }

    /// Writes a call that runs the method of `owner`, dispatched from a supertype if it can be.
    fn run_method(&mut self, id: usize, owner: ClassId) -> Option<()> {
        let family = self.world.families[id].clone();
        if !family.params.iter().all(|&param| self.is_inhabited(param)) {
            return None;
        }
        let (callee, class) = if family.is_static {
            (self.qualifier(owner), owner)
        } else {
            let runs_it =
                |g: &Self, class| g.world.method(class, &family).is_some_and(|method| method.owner == owner);
            let class = self.pick_class(|g, class| g.is_creatable(class) && runs_it(g, class))?;
            let seen_as =
                self.pick_class(|g, seen| g.world.inherits(class, seen) && g.can_call(id, seen, false))?;
            let object = self.create(class, None, Some(0));
            (self.coerce(object, Ty::class(seen_as)).operand(), seen_as)
        };
        let (after_jump, locals) = (self.scope.after_jump, self.scope.locals.len());
        if family.throws {
            self.line("try {");
        }
        let call = self.invoke(id, &(callee + "."), class, 1);
        self.show(call);
        if family.throws {
            let name = self.fresh("e");
            self.line(format!("}} catch (Exception {name}) {{"));
            self.show(Exp::primary(name + ".getMessage()", Ty::TEXT));
            self.line("}");
            self.scope.locals.truncate(locals);
        }
        self.scope.after_jump = after_jump;
        Some(())
    }
}

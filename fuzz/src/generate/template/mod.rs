//! Templates: fragments with holes that the surrounding program fills. They give the faults, the corners of
//! a language that random productions would not find, and the run-time failures.
//!
//! A template starts with `== NAME`, which for a fault is its premise. The words after the name restrict it:
//! to dialects, to programs with a [`Feature`] (a fault ignores those), or to [places](Need). Its lines are statements, until one of
//! `@top` (classes beside the current one), `@member` (members of the current class), `@import`, `@file PATH`
//! and `@body` says otherwise. `«a¦b»` is either `a` or `b`, and a line that starts with `//` is a comment.
//!
//! | hole | stands for |
//! |---|---|
//! | `%x` | a fresh name, the same throughout the template |
//! | `$T` | a type, by the letters of [`bind`] |
//! | `#T`, `#int` | an expression of exactly that type; `#'T` needs nothing in scope |
//! | `&A`, `^A`, `%A` | a new object of a class, what precedes its static members, and its bare name |
//! | `$v`, `$f`, `$m` | a local, a field of `A` and a method of `A`, of type `T` |
//! | `$params`, `$args`, `$public` | the parameters of `$m`, arguments for it, and its access |
//! | `$static`, `$this` | what declares and what calls a member that is as static as the current code |
//! | `let T x = e;` | a local, declared where the dialect wants it; `= up e` adds a cast where a subtype needs one |
//! | `show T e` | a use of a value that reaches the output |

mod bind;
mod expand;
mod parse;

use std::sync::LazyLock;

use jref_spec::dialect::Dialect;
use jref_spec::rules::{Rule, RuleKind};

use super::state::{Generator, has_rule};
use super::world::Ty;
use super::{Config, Fault, Feature};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    Fault,
    Corner,
    /// Valid code that raises an exception.
    Failure,
}

/// What a template asks of the place where it stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Need {
    /// `static`
    Static,
    /// `instance`
    Instance,
    /// `void`: in a method without a result.
    Void,
    /// `result`: in a method with one, of type `T`.
    Result,
    /// `outside`: in no loop, `switch` or labelled statement.
    Outside,
    /// `unhandled`: no checked exception is caught or declared.
    Unhandled,
    /// `live`: in code that surely runs. In dead code every variable counts as assigned and as unassigned.
    Live,
    /// `rare`: it is slow to run.
    Rare,
}

struct Template {
    name: &'static str,
    /// None means every dialect.
    dialects: Vec<Dialect>,
    features: Vec<Feature>,
    needs: Vec<Need>,
    text: &'static str,
}

static FAULTS: LazyLock<Vec<(Rule, Vec<Template>)>> = LazyLock::new(|| {
    let mut templates = parse::all(&[
        include_str!("faults/programs.txt"),
        include_str!("faults/classes.txt"),
        include_str!("faults/methods.txt"),
        include_str!("faults/statements.txt"),
        include_str!("faults/variables.txt"),
        include_str!("faults/calls.txt"),
        include_str!("faults/operators.txt"),
    ]);
    let premises = Rule::all().filter(|rule| rule.kind() == RuleKind::Premise);
    let faults = premises
        .map(|rule| (rule, templates.extract_if(.., |it| it.name == rule.name()).collect()))
        .collect();
    debug_assert_eq!(templates.first().map(|it| it.name), None, "a fault is named for no premise");
    faults
});

static CORNERS: LazyLock<Vec<Template>> = LazyLock::new(|| {
    parse::all(&[
        include_str!("corners/flow.txt"),
        include_str!("corners/values.txt"),
        include_str!("corners/classes.txt"),
        include_str!("corners/relatives.txt"),
    ])
});

static FAILURES: LazyLock<Vec<Template>> =
    LazyLock::new(|| parse::all(&[include_str!("corners/failures.txt")]));

impl Template {
    fn is_for(&self, dialect: Dialect) -> bool {
        self.dialects.is_empty() || self.dialects.contains(&dialect)
    }
}

/// The premises that programs of this configuration can be made to fail, in the catalogue's order.
pub fn faults(config: &Config) -> Vec<Rule> {
    let is_planted = |(rule, templates): &&(Rule, Vec<Template>)| {
        has_rule(config.dialect, config.stated_only, *rule)
            && templates.iter().any(|it| it.is_for(config.dialect))
    };
    FAULTS.iter().filter(is_planted).map(|(rule, _)| *rule).collect()
}

/// A fault that is yet to be planted.
pub(super) struct Plant {
    rule: Rule,
    /// How many more places to pass.
    wait: usize,
    /// Whether code that may not run will do.
    is_anywhere: bool,
}

impl Generator<'_> {
    pub(super) fn choose_fault(&mut self, config: &Config) {
        let mut rules = if config.fault == Fault::None { return } else { faults(config) };
        rules.retain(|&rule| config.fault == Fault::Any || config.fault == Fault::Of(rule));
        self.fault = self.dice.pick(&rules);
        self.plant = self.fault.map(|rule| Plant {
            rule,
            wait: self.dice.below(self.size / 8),
            is_anywhere: self.dice.one_in(4),
        });
    }

    /// Plants the fault here if its turn has come.
    pub(super) fn offer_site(&mut self) {
        let is_sure = self.is_sure();
        match &mut self.plant {
            Some(plant) if self.scope.creates_below.is_none() && (is_sure || plant.is_anywhere) => {
                plant.wait = plant.wait.saturating_sub(1);
                if plant.wait == 0 {
                    self.plant_here();
                }
            }
            _ => {}
        }
    }

    /// Plants the fault, if one of its templates fits here. At the end of `main` one always does.
    pub(super) fn plant_here(&mut self) {
        let Some(plant) = self.plant.take() else { return };
        let templates =
            FAULTS.iter().filter(|(rule, _)| *rule == plant.rule).flat_map(|(_, templates)| templates);
        let mut fitting: Vec<_> = templates.filter(|template| self.fits(template)).collect();
        while !fitting.is_empty() {
            let template = fitting.swap_remove(self.dice.below(fitting.len()));
            if self.expand(template, Purpose::Fault).is_some() {
                return;
            }
        }
        self.plant = Some(plant);
    }

    /// Writes a corner or a failure.
    pub(super) fn expand_some(&mut self, purpose: Purpose) -> Option<()> {
        let templates: &'static [Template] = if purpose == Purpose::Corner { &CORNERS } else { &FAILURES };
        let is_on = |template: &&Template| template.features.iter().all(|&feature| self.uses(feature));
        let fitting: Vec<_> = templates.iter().filter(|template| self.fits(template)).filter(is_on).collect();
        let template = self.dice.pick(&fitting)?;
        if template.needs.contains(&Need::Rare) && !self.dice.one_in(4) {
            return None;
        }
        self.expand(template, purpose)?;
        self.note(template.name);
        Some(())
    }

    fn fits(&self, template: &Template) -> bool {
        let is_met = |need: &Need| match need {
            Need::Static => !self.frame().has_this && self.scope.frames.len() == 1,
            Need::Instance => self.frame().has_this,
            Need::Void => self.scope.result == Some(Ty::VOID),
            Need::Result => self.scope.result.is_some_and(|result| result != Ty::VOID),
            Need::Outside => self.scope.targets.is_empty(),
            Need::Unhandled => !self.scope.may_throw,
            Need::Live => self.is_sure(),
            Need::Rare => self.scope.repeats == 0 && self.frame().class == self.world.main,
        };
        template.is_for(self.dialect)
            && self.scope.creates_below.is_none()
            && template.needs.iter().all(is_met)
    }
}

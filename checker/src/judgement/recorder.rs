//! Records derivations while the judgement runs. When none is asked for, each step here is one test.

use jref_spec::Location;

use super::prelude::*;
use crate::{Conclusion, Derivation, Premise};

/// The longest phrase, in bytes, whose elaboration is kept. Keeping all would take quadratic space.
const MAX_SHOWN: u32 = 400;

#[derive(Default)]
pub(super) struct Recorder {
    open: Vec<Derivation>,
    done: Vec<Derivation>,
}

impl Recorder {
    pub fn finish(self) -> Vec<Derivation> {
        self.done
    }
}

fn if_short<T: Clone>(span: Span, elaborated: &T) -> Option<T> {
    (span.end.saturating_sub(span.start) <= MAX_SHOWN).then(|| elaborated.clone())
}

impl Checker<'_> {
    #[inline]
    pub(super) fn is_recording(&self) -> bool {
        self.recorder.is_some() && !self.cx.is_quiet
    }

    fn innermost(&mut self) -> Option<&mut Derivation> {
        self.recorder.as_mut().filter(|_| !self.cx.is_quiet)?.open.last_mut()
    }

    /// Starts a derivation about `span`. [`by`](Self::by) may still change its rule.
    #[inline]
    pub(super) fn open(&mut self, rule: Rule, span: Span) {
        if !self.cx.is_quiet {
            self.report.here = (self.cx.unit, span);
            if self.recorder.is_some() {
                self.push_derivation(rule, span);
            }
        }
    }

    #[cold]
    fn push_derivation(&mut self, rule: Rule, span: Span) {
        let location = Location { file: self.env[self.cx.unit].file.clone(), span };
        let derivation = Derivation { rule, location, conclusion: Conclusion::Holds, premises: Vec::new() };
        self.recorder.get_or_insert_default().open.push(derivation);
    }

    /// Names the rule of the derivation under way.
    #[inline]
    pub(super) fn by(&mut self, rule: Rule) {
        if let Some(derivation) = self.innermost() {
            derivation.rule = rule;
        }
    }

    #[cold]
    pub(super) fn record(&mut self, premise: Premise) {
        let Some(Recorder { open, done }) = &mut self.recorder else { return };
        match (open.last_mut(), premise) {
            (Some(parent), premise) => parent.premises.push(premise),
            (None, Premise::Derived(root)) => done.push(root),
            (None, _) => {}
        }
    }

    /// Ends the derivation under way.
    #[inline]
    pub(super) fn close(&mut self, conclusion: impl FnOnce(&Self) -> Conclusion) {
        if self.is_recording() {
            let conclusion = conclusion(self);
            self.pop_derivation(Some(conclusion));
        }
    }

    /// Ends the derivation under way as no judgement after all. Its premises go to the one below.
    #[inline]
    pub(super) fn dissolve(&mut self) {
        if self.is_recording() {
            self.pop_derivation(None);
        }
    }

    #[cold]
    fn pop_derivation(&mut self, conclusion: Option<Conclusion>) {
        let Some(derivation) = self.recorder.as_mut().and_then(|recorder| recorder.open.pop()) else {
            return;
        };
        match conclusion.filter(|_| derivation.rule.applies_in(self.cx.dialect)) {
            Some(conclusion) => self.record(Premise::Derived(Derivation { conclusion, ..derivation })),
            None => derivation.premises.into_iter().for_each(|premise| self.record(premise)),
        }
    }

    #[inline]
    pub(super) fn close_exp(&mut self, span: Span, typed: &Typed) {
        self.close(|checker| Conclusion::Exp(checker.show(typed.ty), if_short(span, &typed.exp)));
    }

    #[inline]
    pub(super) fn close_stmt(&mut self, stmt: &Node<StmtA>) {
        self.close(|_| Conclusion::Stmt(if_short(stmt.span, stmt)));
    }

    /// Ends the derivation of the code whose locals are the current body's.
    pub(super) fn close_member(&mut self, class: ClassId, name: Symbol) {
        self.close(|checker| {
            let locals = checker.body.locals.clone();
            Conclusion::Member { class: checker.env[class].name, name, locals }
        });
    }

    /// Applies a rule that concludes only that its phrase is well formed.
    #[inline]
    pub(super) fn derive<T>(&mut self, rule: Rule, span: Span, premises: impl FnOnce(&mut Self) -> T) -> T {
        self.open(rule, span);
        let result = premises(self);
        self.close(|_| Conclusion::Holds);
        result
    }
}

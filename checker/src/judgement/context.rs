//! Where a phrase stands: its file, its class, the kind of code around it, and the locals in scope.

use im::GenericHashMap;
use im::shared_ptr::RcK;
use jref_spec::dialect::Dialect;
use rustc_hash::FxBuildHasher;

use super::env::{Nesting, UnitId};
use super::flow::Body;
use super::prelude::*;

/// The locals and local classes of one method that are in scope. It is persistent, so a block restores it
/// and a local class keeps it for nothing.
#[derive(Clone, Default)]
pub(super) struct Scope {
    pub variables: GenericHashMap<Symbol, VarId, FxBuildHasher, RcK>,
    pub classes: GenericHashMap<Symbol, ClassId, FxBuildHasher, RcK>,
}

/// The kind of code around a phrase.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Site {
    /// No code: a header or a signature.
    Declaration,
    Method {
        is_static: bool,
        result: ExpType,
    },
    Constructor,
    /// The arguments of `this(...)` or `super(...)`.
    ConstructorCall,
    Initialiser {
        is_static: bool,
    },
}

impl Site {
    /// Whether `this` may be used here.
    pub fn has_this(self) -> bool {
        matches!(
            self,
            Site::Constructor
                | Site::Method { is_static: false, .. }
                | Site::Initialiser { is_static: false }
        )
    }
}

#[derive(Clone)]
pub(super) struct Context {
    pub dialect: Dialect,
    pub unit: UnitId,
    /// The innermost class whose body this is in.
    pub class: Option<ClassId>,
    pub scope: Scope,
    pub site: Site,
    /// Nothing is reported: this is the library, or a phrase that is judged for good elsewhere.
    pub is_quiet: bool,
}

impl Context {
    pub fn new(dialect: Dialect) -> Context {
        let (unit, scope) = Default::default();
        Context { dialect, unit, class: None, scope, site: Site::Declaration, is_quiet: false }
    }
}

impl Checker<'_> {
    /// The top level of a file.
    pub(super) fn file_context(&self, unit: UnitId) -> Context {
        let is_judged = self.env[unit].is_judged;
        let dialect = if is_judged { self.options.dialect } else { Dialect::Java };
        Context { unit, is_quiet: !is_judged, ..Context::new(dialect) }
    }

    /// The body of a class.
    pub(super) fn class_context(&self, class: ClassId, site: Site) -> Context {
        Context { class: Some(class), site, ..self.file_context(self.env[class].unit) }
    }

    /// Where the declaration of a class stands.
    pub(super) fn context_around(&self, class: ClassId) -> Context {
        match &self.env[class].nesting {
            Nesting::TopLevel => self.file_context(self.env[class].unit),
            Nesting::Member(outer) => self.class_context(*outer, Site::Declaration),
            Nesting::Local(local) => {
                Context { scope: local.scope.clone(), ..self.class_context(local.outer, Site::Declaration) }
            }
        }
    }

    pub(super) fn within<T>(&mut self, cx: Context, judge: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.cx, cx);
        let result = judge(self);
        self.cx = outer;
        result
    }

    /// Judges code in `cx`, and adds it to `body`.
    pub(super) fn within_body<T>(
        &mut self,
        cx: Context,
        body: &mut Body,
        judge: impl FnOnce(&mut Self) -> T,
    ) -> T {
        std::mem::swap(&mut self.body, body);
        let result = self.within(cx, judge);
        std::mem::swap(&mut self.body, body);
        result
    }

    /// The class around the code being judged. All code is in a class, so the default is never used.
    pub(super) fn this_class(&self) -> ClassId {
        self.cx.class.unwrap_or_default()
    }

    /// Searches from the inside out: the locals in scope, the class, the locals in scope around it, and so on.
    pub(super) fn search_outwards<T>(
        &mut self,
        in_scope: impl Fn(&Scope) -> Option<T>,
        mut in_class: impl FnMut(&mut Self, ClassId) -> Option<T>,
    ) -> Option<T> {
        let (mut found, mut next) = (in_scope(&self.cx.scope), self.cx.class);
        while let (None, Some(class)) = (&found, next) {
            found = in_class(self, class).or_else(|| in_scope(&self.env[class].local()?.scope));
            next = self.env[class].outer();
        }
        found
    }
}

//! The order of the judgement: all classes, then all headers, then all signatures, then the code.

use std::sync::Arc;

use jref_spec::SourceFile;
use jref_spec::javas::Unit;

use super::env::UnitId;
use super::prelude::*;

impl<'a> Checker<'a> {
    pub(super) fn program(&mut self, files: &'a [(Arc<SourceFile>, Unit)]) {
        let units: Vec<UnitId> = files.iter().map(|(file, unit)| self.add_unit(file, unit, true)).collect();
        let classes: Vec<ClassId> = units.iter().flat_map(|&unit| self.enter_unit(unit)).collect();
        for &unit in &units {
            self.imports(unit);
        }
        for &class in &classes {
            self.resolve_supertypes(class);
        }
        for &class in &classes {
            self.declare_members(class);
        }
        if let Some(&first) = units.first()
            && rules::MAIN_CLASS.applies_in(self.options.dialect)
        {
            self.main_class(first, &classes);
        }
        for &class in &classes {
            self.class(class);
        }
    }

    fn main_class(&mut self, first_unit: UnitId, classes: &[ClassId]) {
        let declared = |&class: &ClassId| self.declared_methods(class, sym::MAIN).first().copied();
        let mains: Vec<MethodId> = classes.iter().filter_map(declared).collect();
        if mains.is_empty() {
            self.within(self.file_context(first_unit), |checker| {
                checker.derive(rules::MAIN_CLASS, Span::default(), |checker| {
                    require!(
                        checker,
                        rules::MAIN_CLASS_COUNT,
                        false,
                        Span::default(),
                        "no class declares a method `main`"
                    );
                });
            });
        }
        for &main in &mains {
            let cx = self.class_context(self.env[main].owner, Site::Declaration);
            self.within(cx, |checker| checker.main_method(main, mains[0]));
        }
    }

    fn main_method(&mut self, main: MethodId, first: MethodId) {
        let Some(declaration) = self.env[main].declaration else { return };
        let span = declaration.name.span;
        self.derive(rules::MAIN_CLASS, span, |checker| {
            if !require!(
                checker,
                rules::MAIN_CLASS_COUNT,
                main == first,
                span,
                "a second class declares `main`"
            ) {
                checker.relate(checker.env.method_place(first), "the first `main`");
            }
            for (param, &ty) in declaration.params.iter().zip(checker.env[main].params.clone().iter()) {
                require!(
                    checker,
                    rules::MAIN_PARAMETER_TYPE,
                    checker.is_primitive(checker.env.exp_type(ty)),
                    param.ty.span,
                    "a parameter of `main` comes from the command line, so it cannot be of a class type"
                );
            }
        });
    }
}

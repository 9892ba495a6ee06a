//! Enters the classes that source text declares.

use std::sync::Arc;

use jref_spec::SourceFile;
use jref_spec::dialect::LibraryView;
use jref_spec::javas::{Class, Member, Unit};

use super::*;
use crate::judgement::prelude::*;

impl<'a> Checker<'a> {
    pub fn add_unit(&mut self, file: &Arc<SourceFile>, tree: &'a Unit, is_judged: bool) -> UnitId {
        let mut package = sym::EMPTY;
        for part in tree.package.iter().flatten() {
            package = qualify(package, part.kind);
            if is_judged {
                self.env.packages.insert(package);
            }
        }
        let (classes, visible) = Default::default();
        self.env.add_unit(UnitInfo {
            file: Arc::clone(file),
            tree,
            package,
            is_judged,
            has_broken_import: false,
            classes,
            visible,
        })
    }

    /// Enters the classes of a file, and gives the top-level ones.
    pub fn enter_unit(&mut self, unit: UnitId) -> Vec<ClassId> {
        let tree = self.env[unit].tree;
        self.within(self.file_context(unit), |checker| {
            tree.classes.iter().map(|class| checker.enter_top_level(&class.kind)).collect()
        })
    }

    fn enter_top_level(&mut self, declaration: &'a Class) -> ClassId {
        let (unit, simple) = (self.cx.unit, declaration.name);
        let package = self.env[unit].package;
        let name = qualify(package, simple.kind);
        self.derive(rules::TYPE_DECLARATION, simple.span, |checker| {
            let class = checker.enter_class(declaration, name, Nesting::TopLevel);
            checker.env[unit].classes.entry(simple.kind).or_insert(class);
            checker.env.top_level.entry((package, simple.kind)).or_insert(Some(class));
            if checker.env[unit].is_judged {
                checker.top_level_name(class);
            }
            class
        })
    }

    fn top_level_name(&mut self, class: ClassId) {
        let ClassInfo { name, simple_name, package, span, modifiers, .. } = self.env[class];
        let file = self.env[self.cx.unit].file.clone();
        let stem = file.base_name().rsplit_once('.').map_or(file.base_name(), |(stem, _)| stem);
        let is_named = stem == simple_name.as_str() || file.name() == SourceFile::STANDARD_INPUT;
        let holds = is_named || !modifiers.has(Modifier::Public);
        require!(
            self,
            rules::TYPE_FILE_NAME,
            holds,
            span,
            "the public type `{simple_name}` must be in `{simple_name}.java`"
        );
        let is_package = package != sym::EMPTY && self.package_exists(name);
        require!(
            self,
            rules::TYPE_PACKAGE_CLASH,
            !is_package,
            span,
            "`{name}` is also the name of a package"
        );
        if self.choices().library == LibraryView::BareObject {
            require!(
                self,
                rules::TYPE_DUPLICATE,
                simple_name.as_str() != "Object",
                span,
                "`Object` is predefined"
            );
        }
    }

    /// Enters a named class and its member classes.
    pub fn enter_class(&mut self, declaration: &'a Class, name: Symbol, nesting: Nesting) -> ClassId {
        let simple = declaration.name;
        let source = ClassSource::Text(Some(declaration), &declaration.members);
        let mut info = ClassInfo {
            nesting,
            is_interface: declaration.is_interface,
            ..self.class_info(name, simple, source)
        };
        info.modifiers = self.class_modifiers(declaration, &info.nesting);
        let namesake =
            self.env.enclosing(info.outer()).find(|&outer| self.env[outer].simple_name == simple.kind);
        if !require!(
            self,
            rules::TYPE_NAMED_AS_ENCLOSING,
            namesake.is_none(),
            simple.span,
            "`{}` is inside a class of the same name",
            simple.kind
        ) {
            self.relate(namesake.and_then(|outer| self.env.class_place(outer)), "the enclosing class");
        }
        self.enter(info)
    }

    pub fn class_info(&self, name: Symbol, simple: Ident, source: ClassSource<'a>) -> ClassInfo<'a> {
        let unit = self.cx.unit;
        ClassInfo {
            unit,
            span: simple.span,
            ..ClassInfo::new(name, simple.kind, self.env[unit].package, source)
        }
    }

    /// A second class of one name gets a name of its own, so that its body can still be checked.
    pub fn enter(&mut self, mut info: ClassInfo<'a>) -> ClassId {
        let earlier = self.env.by_name.get(&info.name).copied().flatten();
        let is_inside_duplicate =
            info.outer().is_some_and(|outer| self.env[outer].name.as_str().contains('#'));
        if !require!(
            self,
            rules::TYPE_DUPLICATE,
            earlier.is_none() || is_inside_duplicate,
            info.span,
            "`{}` is declared twice",
            info.simple_name
        ) {
            self.relate(earlier.and_then(|class| self.env.class_place(class)), "the first declaration");
        }
        if earlier.is_some() {
            info.name = Symbol::new(&format!("{}#{}", info.name, self.env.by_name.len()));
        }
        let (name, members) = (info.name, info.members());
        let class = self.env.add_class(info);
        self.env.by_name.insert(name, Some(class));
        if self.env.is_judged(class) {
            self.note_declarer(class);
        }
        for member in members {
            if let Member::Class(declaration) = &member.kind {
                self.enter_member_class(class, declaration);
            }
        }
        class
    }

    fn note_declarer(&mut self, class: ClassId) {
        let info = &self.env[class];
        let fields = info.written_fields().map(|(_, declarator)| declarator.name.kind);
        let others = info.members().iter().filter_map(|member| match &member.kind {
            Member::Method(method) => Some(method.name.kind),
            Member::Class(class) => Some(class.name.kind),
            _ => None,
        });
        for name in fields.chain(others) {
            let declarers = self.env.declarers.entry(name).or_default();
            if declarers.last() != Some(&class) {
                declarers.push(class);
            }
        }
    }

    /// Gives up if the binary name of a nested class is too long.
    pub fn is_within_name_limit(&mut self, name: Symbol) -> bool {
        let is_within = name.as_str().len() <= MAX_NAME;
        if !is_within {
            self.give_up(
                rules::LIMIT_PASSED,
                format!("a class's full name passes the limit of {MAX_NAME} bytes"),
            );
        }
        is_within
    }

    fn enter_member_class(&mut self, outer: ClassId, declaration: &'a Class) {
        let name = Symbol::new(&format!("{}${}", self.env[outer].name, declaration.name.kind));
        if !self.is_within_name_limit(name) {
            return;
        }
        let class = self.derive(rules::TYPE_DECLARATION, declaration.name.span, |checker| {
            checker.enter_class(declaration, name, Nesting::Member(outer))
        });
        self.env[outer].classes.push(class);
        self.env.declared_classes.entry((outer, declaration.name.kind)).or_insert(class);
    }
}

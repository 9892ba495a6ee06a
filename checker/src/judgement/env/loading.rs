//! Finds classes by name: in the program, on the class path, or in the embedded library.

use jref_spec::dialect::LibraryView;

use super::*;
use crate::classpath::absent;
use crate::judgement::Audience;
use crate::judgement::prelude::*;

/// `package.name`. No class has a name past the limit, so a longer one need not grow further.
pub fn qualify(package: Symbol, name: Symbol) -> Symbol {
    match package {
        sym::EMPTY => name,
        _ if package.as_str().len() > MAX_NAME => package,
        _ => Symbol::new(&format!("{package}.{name}")),
    }
}

impl Checker<'_> {
    pub fn has_jdk(&self) -> bool {
        self.options.class_path.as_ref().is_some_and(|path| path.has_jdk())
    }

    /// Whether what the JDK has and the embedded library lacks is to be taken into account.
    pub fn minds_absent(&self) -> bool {
        self.audience == Audience::Program && !self.has_jdk()
    }

    /// The class with this binary name.
    pub fn find_class(&mut self, name: Symbol) -> Option<ClassId> {
        if let Some(&known) = self.env.by_name.get(&name) {
            return known;
        }
        let class = self
            .load_class_file(name)
            .or_else(|| self.load_embedded(name))
            .or_else(|| (self.minds_absent() && absent::has_class(name)).then(|| self.absent_class(name)));
        self.env.by_name.insert(name, class);
        class
    }

    /// A class that the rules or a class file name, and so ought to exist.
    pub fn known_class(&mut self, name: Symbol) -> ClassId {
        self.find_class(name).unwrap_or_else(|| self.absent_class(name))
    }

    /// The type of [`known_class`](Self::known_class).
    pub fn known_type(&mut self, name: Symbol) -> VarType {
        let class = self.known_class(name);
        self.env[class].ty()
    }

    fn load_embedded(&mut self, name: Symbol) -> Option<ClassId> {
        let (file, tree) = crate::library::parsed(name).filter(|_| !self.has_jdk())?;
        let package = name.as_str().rsplit_once('.').map_or(sym::EMPTY, |(package, _)| Symbol::new(package));
        let is_entered = |class: &Node<jref_spec::javas::Class>| {
            self.env.by_name.contains_key(&qualify(package, class.kind.name.kind))
        };
        if !tree.classes.iter().any(is_entered) {
            let unit = self.add_unit(file, tree, false);
            self.enter_unit(unit);
        }
        *self.env.by_name.get(&name)?
    }

    fn absent_class(&mut self, name: Symbol) -> ClassId {
        let (package, rest) = name.as_str().rsplit_once('.').unwrap_or(("", name.as_str()));
        let simple = rest.rsplit('$').next().unwrap_or(rest);
        let info = ClassInfo::new(name, simple.into(), package.into(), ClassSource::Absent);
        let class = self.env.add_class(ClassInfo { modifiers: Modifiers::of(&[Modifier::Public]), ..info });
        self.env.by_name.insert(name, Some(class));
        class
    }

    /// Whether the current file may name things in `package` that are not the program's own.
    fn sees_library_in(&self, package: Symbol) -> bool {
        let is_internal = package.as_str().split('.').next() == Some("jref");
        let is_program = self.audience == Audience::Program && self.env[self.cx.unit].is_judged;
        let has_library = matches!(self.choices().library, LibraryView::Imported | LibraryView::Whole);
        has_library && !(is_internal && is_program)
    }

    /// The top-level class of `package` with this simple name.
    pub fn top_level_class(&mut self, package: Symbol, simple: Symbol) -> Option<ClassId> {
        let known = self.env.top_level.get(&(package, simple)).copied();
        if !self.sees_library_in(package) {
            return known.flatten().filter(|&class| self.env.is_judged(class));
        }
        known.unwrap_or_else(|| {
            let class =
                self.find_class(qualify(package, simple)).filter(|&class| self.env[class].outer().is_none());
            self.env.top_level.insert((package, simple), class);
            class
        })
    }

    pub fn package_exists(&self, package: Symbol) -> bool {
        let name = package.as_str();
        let in_library = || match self.has_jdk() {
            true => false,
            false => jref_spec::library::has_package(name) || absent::has_package(name),
        };
        let on_class_path = || self.options.class_path.as_ref().is_some_and(|path| path.has_package(name));
        self.env.packages.contains(&package)
            || (self.sees_library_in(package) && (in_library() || on_class_path()))
    }
}

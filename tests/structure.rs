//! Holds the code to the shape that docs/architecture.md describes.
#![cfg(not(target_arch = "wasm32"))]

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use syn::visit::{self, Visit};
use syn::{Item, UseTree, Visibility};

/// From the crate's root, such as `["editor", "camera"]`.
type ModulePath = Vec<String>;

/// What one file declares and uses, outside its tests.
#[derive(Default)]
struct Module {
    children: BTreeSet<String>,
    /// The path that each name of a `pub use` stands for.
    reexports: BTreeMap<String, Vec<String>>,
    /// As written, so relative to this module.
    used_paths: Vec<Vec<String>>,
    /// The types that it has an `impl` block for, not counting traits.
    extended_types: BTreeSet<String>,
}

impl Visit<'_> for Module {
    fn visit_item(&mut self, item: &Item) {
        match item {
            Item::Mod(module) if module.ident == "tests" => {}
            Item::Mod(module) => _ = self.children.insert(module.ident.to_string()),
            Item::Use(used) => {
                for path in paths_in(&used.tree) {
                    if matches!(used.vis, Visibility::Inherited) {
                        self.used_paths.push(path);
                    } else {
                        self.reexports.insert(path.last().unwrap().clone(), path);
                    }
                }
            }
            Item::Impl(block) => {
                if let (None, syn::Type::Path(extended)) = (&block.trait_, &*block.self_ty) {
                    self.extended_types.insert(extended.path.segments[0].ident.to_string());
                }
                visit::visit_item(self, item);
            }
            _ => visit::visit_item(self, item),
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.used_paths
            .push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    /// `pub(super)` uses nothing.
    fn visit_visibility(&mut self, _: &Visibility) {}
}

fn paths_in(tree: &UseTree) -> Vec<Vec<String>> {
    match tree {
        UseTree::Path(path) => paths_in(&path.tree)
            .into_iter()
            .map(|rest| [vec![path.ident.to_string()], rest].concat())
            .collect(),
        UseTree::Name(name) if name.ident == "self" => vec![Vec::new()],
        UseTree::Name(name) => vec![vec![name.ident.to_string()]],
        UseTree::Rename(rename) => vec![vec![rename.ident.to_string()]],
        UseTree::Glob(_) => vec![Vec::new()],
        UseTree::Group(group) => group.items.iter().flat_map(paths_in).collect(),
    }
}

struct Crate {
    modules: BTreeMap<ModulePath, Module>,
}

impl Crate {
    fn read(source_folder: &str) -> Self {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(source_folder);
        Self::of(|path| {
            let base = folder.join(path.join("/"));
            let files = [base.join("lib.rs"), base.join("mod.rs"), base.with_extension("rs")];
            files.iter().find_map(|file| fs::read_to_string(file).ok()).unwrap()
        })
    }

    fn of(source: impl Fn(&ModulePath) -> String) -> Self {
        let mut modules = BTreeMap::new();
        let mut waiting = vec![ModulePath::new()];
        while let Some(path) = waiting.pop() {
            let mut module = Module::default();
            module.visit_file(&syn::parse_file(&source(&path)).unwrap());
            waiting.extend(
                module
                    .children
                    .iter()
                    .map(|child| [&path[..], std::slice::from_ref(child)].concat()),
            );
            modules.insert(path, module);
        }
        Self { modules }
    }

    /// The module that defines what the path names, through any re-exports.
    fn resolve(&self, from: &ModulePath, path: &[String]) -> ModulePath {
        let Some((first, rest)) = path.split_first() else { return from.clone() };
        let module = &self.modules[from];
        match first.as_str() {
            "crate" => self.resolve(&Vec::new(), rest),
            "super" => self.resolve(&from[..from.len() - 1].to_vec(), rest),
            _ if module.children.contains(first) => {
                self.resolve(&[&from[..], std::slice::from_ref(first)].concat(), rest)
            }
            _ => match module.reexports.get(first) {
                Some(origin) if origin != path => self.resolve(from, origin),
                _ => from.clone(),
            },
        }
    }

    /// Each use of one file or folder by a sibling. What a `mod.rs` itself holds is one more sibling.
    fn imports(&self) -> BTreeSet<(String, String)> {
        let mut imports = BTreeSet::new();
        for (from, module) in &self.modules {
            for to in module.used_paths.iter().map(|path| self.resolve(from, path)) {
                let shared = from.iter().zip(&to).take_while(|(a, b)| a == b).count();
                let sibling = |path: &ModulePath| {
                    let name = path.get(shared).map_or("mod.rs", String::as_str);
                    format!("{}/{name}", path[..shared].join("/"))
                };
                if to != *from {
                    imports.insert((sibling(from), sibling(&to)));
                }
            }
        }
        imports
    }

    /// The imports that are left once all that lead only to or from dead ends are taken away.
    fn circular_imports(&self) -> BTreeSet<(String, String)> {
        let mut imports = self.imports();
        loop {
            let (users, used): (BTreeSet<_>, BTreeSet<_>) = imports.iter().cloned().unzip();
            let count = imports.len();
            imports.retain(|(from, to)| used.contains(from) && users.contains(to));
            if imports.len() == count {
                return imports;
            }
        }
    }
}

#[test]
fn no_modules_import_each_other_in_a_circle() {
    for folder in ["src", "crates/rhumb-core/src"] {
        assert_eq!(Crate::read(folder).circular_imports(), BTreeSet::new(), "in {folder}");
    }
}

#[test]
fn a_circle_is_found_through_a_re_export() {
    let circular = Crate::of(|path| {
        let source = match path.first().map(String::as_str) {
            None => "mod a; mod b; mod c; pub use a::A;",
            Some("a") => "use super::b::B; pub struct A(B, crate::c::C);",
            Some("b") => "use super::A; pub struct B(Box<A>);",
            Some(_) => "pub struct C;",
        };
        source.into()
    });
    let expected = [("/a", "/b"), ("/b", "/a")].map(|(from, to)| (from.into(), to.into()));
    assert_eq!(circular.circular_imports(), expected.into());
}

/// The names in the first column of the first table under a heading of docs/architecture.md.
fn documented_order(heading: &str) -> Vec<&'static str> {
    let (_, section) = include_str!("../docs/architecture.md").split_once(heading).unwrap();
    section
        .lines()
        .skip_while(|line| !line.starts_with("| `"))
        .take_while(|line| line.starts_with("| `"))
        .flat_map(|row| row.split('|').nth(1).unwrap().split(','))
        .map(|name| name.trim().trim_matches('`'))
        .collect()
}

#[test]
fn modules_use_only_those_above_them_in_the_documented_tables() {
    for (heading, folder, parent) in [
        ("## Layers", "crates/rhumb-core/src", ""),
        ("## Layers", "src", ""),
        ("## The editor", "src", "editor"),
        ("## The page", "src", "web"),
    ] {
        let order = documented_order(heading);
        let row = |module: &str| order.iter().position(|name| module == format!("{parent}/{name}"));
        let mut compared = 0;
        for (from, to) in Crate::read(folder).imports() {
            if let (Some(user), Some(used)) = (row(&from), row(&to)) {
                assert!(used < user, "{from} uses {to}, which is below it under {heading}");
                compared += 1;
            }
        }
        assert!(compared > 0, "the table under {heading} names no module of {folder}");
    }
}

#[test]
fn components_and_services_do_not_know_each_other() {
    let imports = Crate::read("src").imports();
    let has = |from: &str, to: &str| imports.contains(&(from.into(), to.into()));
    assert!(has("web/app", "web/ui") && has("web/app", "web/services"));
    assert!(!has("web/ui", "web/services") && !has("web/services", "web/ui"));
}

#[test]
fn few_files_extend_the_editor_or_the_page() {
    let modules = Crate::read("src").modules;
    let extends = |module: &Module| {
        ["Editor", "Page"].iter().any(|name| module.extended_types.contains(*name))
    };
    let files: Vec<_> = modules
        .iter()
        .filter(|(_, module)| extends(module))
        .map(|(path, _)| path.join("/"))
        .collect();
    assert_eq!(files, ["editor", "editor/update", "web/app/page"]);
}

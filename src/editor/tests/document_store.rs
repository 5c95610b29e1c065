//! Stored documents, with two tabs on one storage.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use crate::editor::storage::document_store::{CannotStore, DocumentStore, KeyValueStore, name_of};
use crate::editor::storage::examples::EXAMPLES;

#[derive(Default)]
struct Memory {
    entries: RefCell<BTreeMap<String, String>>,
    ids: Cell<u32>,
    is_full: Cell<bool>,
}

impl KeyValueStore for &Memory {
    fn keys(&self) -> Vec<String> {
        self.entries.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.entries.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, value: &str) -> Result<(), CannotStore> {
        if self.is_full.get() {
            return Err(CannotStore);
        }
        self.entries.borrow_mut().insert(key.into(), value.into());
        Ok(())
    }

    fn remove(&self, key: &str) {
        self.entries.borrow_mut().remove(key);
    }

    fn fresh_id(&self) -> String {
        self.ids.replace(self.ids.get() + 1).to_string()
    }
}

fn texts(memory: &Memory) -> Vec<String> {
    DocumentStore::new(memory).list().into_iter().map(|stored| stored.text).collect()
}

fn two_tabs(memory: &Memory) -> [DocumentStore<&Memory>; 2] {
    let [mut first, mut second] = [DocumentStore::new(memory), DocumentStore::new(memory)];
    first.save("shared", 1).unwrap();
    assert_eq!(second.resume(None).as_deref(), Some("shared"));
    [first, second]
}

#[test]
fn a_record_of_version_1_opens() {
    let memory = &Memory::default();
    memory
        .set("rhumb.document.x", "rhumb-document 1 1700000000000\nA cone:N B\n# half-typ")
        .unwrap();
    assert_eq!(DocumentStore::new(memory).resume(None).as_deref(), Some("A cone:N B\n# half-typ"));
}

#[test]
fn two_tabs_that_edit_one_document_end_with_one_each() {
    let memory = Memory::default();
    let [mut first, mut second] = two_tabs(&memory);
    for (time, text) in [(2, "first"), (4, "first again")] {
        first.save(text, time).unwrap();
        second.save(&text.replace("first", "second"), time + 1).unwrap();
    }
    assert_eq!(texts(&memory), ["second again", "first again"]);
    assert_eq!(
        DocumentStore::new(&memory).resume(first.open_key()).as_deref(),
        Some("first again")
    );
}

#[test]
fn an_idle_tab_keeps_its_version_when_the_other_changes_it() {
    let memory = Memory::default();
    let [mut first, mut second] = two_tabs(&memory);
    second.save("replaced", 2).unwrap();
    assert_eq!([first.keep_own_version(), first.keep_own_version()], [Ok(true), Ok(false)]);
    assert_eq!(texts(&memory), ["replaced", "shared"]);
}

#[test]
fn a_record_that_cannot_be_read_is_listed_and_never_written_over() {
    let (memory, later) = (&Memory::default(), "rhumb-document 2 5\nfrom a later release");
    memory.set("rhumb.document.x", later).unwrap();
    let mut store = DocumentStore::new(memory);
    assert_eq!(store.resume(Some("rhumb.document.x")), None);
    store.switch_to(store.list().pop());
    store.save("new", 1).unwrap();
    assert_eq!(texts(memory), ["new", later]);
}

#[test]
fn saving_resumes_once_there_is_room() {
    let memory = Memory::default();
    let [mut store, _] = two_tabs(&memory);
    memory.is_full.set(true);
    assert_eq!(store.save("more", 2), Err(CannotStore));
    memory.is_full.set(false);
    store.save("more", 3).unwrap();
    assert_eq!(texts(&memory), ["more"]);
}

#[test]
fn blank_pages_and_untouched_examples_do_not_pile_up() {
    let memory = Memory::default();
    let mut store = DocumentStore::new(&memory);
    for text in ["", EXAMPLES[1].text, "mine", "\n"] {
        store.save(text, 1).unwrap();
        store.switch_to(None);
    }
    assert_eq!(texts(&memory), ["mine"]);
}

#[test]
fn a_document_is_named_by_its_title_or_its_points() {
    assert_eq!(name_of("A cone:\ntitle \"Harbour\""), "Harbour");
    assert_eq!(name_of("A cone:N B\nB cone:N C\nD eq A"), "Untitled (A, B, C)");
    assert_eq!(name_of(""), "Untitled");
}

//! The documents kept in the browser, shared safely among its tabs.
//!
//! Each is one entry, `rhumb.document.ID`, so that a write can harm no other. In version 1 its
//! value is the line `rhumb-document 1 TIME`, in milliseconds since 1970, and then the text.

use rustc_hash::FxHashSet;

use super::examples::EXAMPLES;
use rhumb_core::formats::rhumb::parse;
use rhumb_core::sorting::Sort;

const KEY_PREFIX: &str = "rhumb.document.";
const HEADER: &str = "rhumb-document 1 ";

/// Storage that is full, or that the browser has blocked.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CannotStore;

/// Text by key, which other tabs may change at any time.
pub trait KeyValueStore {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    fn set(&self, key: &str, value: &str) -> Result<(), CannotStore>;
    fn remove(&self, key: &str);
    /// A name that no tab has used or will use.
    fn fresh_id(&self) -> String;
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stored {
    pub key: String,
    /// `None` if the entry cannot be read, in which case `text` is all of it.
    pub saved: Option<u64>,
    pub text: String,
}

pub struct DocumentStore<S> {
    storage: S,
    /// This tab's document, as this tab last read or wrote it.
    open: Option<Stored>,
}

impl Stored {
    fn is_readable(&self) -> bool {
        self.saved.is_some()
    }

    fn read(key: String, value: String) -> Self {
        let parts = value.strip_prefix(HEADER).and_then(|rest| rest.split_once('\n'));
        match parts.and_then(|(time, text)| Some((time.parse().ok()?, text))) {
            Some((saved, text)) => Self { key, saved: Some(saved), text: text.into() },
            None => Self { key, saved: None, text: value },
        }
    }
}

/// Whether the text holds nothing of the user's own.
pub fn is_disposable(text: &str) -> bool {
    text.trim().is_empty() || EXAMPLES.iter().any(|example| example.text == text)
}

/// The text's title, or else its first few points. It reads no further than it needs to.
pub fn name_of(text: &str) -> String {
    let head = || text.lines().take(200);
    let mut titles =
        head().filter(|line| line.contains("title")).filter_map(|line| parse(line).ok()?.title);
    if let Some(title) = titles.find(|title| !title.is_empty()) {
        return title;
    }
    let mut seen = FxHashSet::default();
    let points = head().filter_map(|line| parse(line).ok()).flat_map(|line| line.points);
    let names: Vec<_> =
        points.map(|point| point.name).filter(|name| seen.insert(name.clone())).take(3).collect();
    if names.is_empty() { "Untitled".into() } else { format!("Untitled ({})", names.join(", ")) }
}

impl<S: KeyValueStore> DocumentStore<S> {
    pub fn new(storage: S) -> Self {
        Self { storage, open: None }
    }

    pub fn open_key(&self) -> Option<&str> {
        self.open.as_ref().map(|open| open.key.as_str())
    }

    pub fn fetch(&self, key: &str) -> Option<Stored> {
        self.storage.get(key).map(|value| Stored::read(key.into(), value))
    }

    /// The latest first, and those that cannot be read last.
    pub fn list(&self) -> Vec<Stored> {
        let keys = self.storage.keys().into_iter().filter(|key| key.starts_with(KEY_PREFIX));
        let mut all: Vec<_> = keys.filter_map(|key| self.fetch(&key)).collect();
        all.order_by_key(|stored| std::cmp::Reverse(stored.saved));
        all
    }

    /// Opens the document that this tab had before a reload, or else the latest, and gives its text.
    pub fn resume(&mut self, own_key: Option<&str>) -> Option<String> {
        let own = own_key.and_then(|key| self.fetch(key)).filter(Stored::is_readable);
        self.open = own.or_else(|| self.list().into_iter().find(Stored::is_readable));
        self.open.as_ref().map(|open| open.text.clone())
    }

    /// Leaves the open document. The next text saved is that of `next`, or else a new one's.
    pub fn switch_to(&mut self, next: Option<Stored>) {
        let next = next.filter(Stored::is_readable);
        if let Some(left) = self.open.take().filter(|open| Some(open) != next.as_ref())
            && is_disposable(&left.text)
            && !self.is_overtaken(&left)
        {
            self.storage.remove(&left.key);
        }
        self.open = next;
    }

    pub fn delete(&mut self, key: &str) {
        self.open.take_if(|open| open.key == key);
        self.storage.remove(key);
    }

    pub fn save(&mut self, text: &str, now: u64) -> Result<(), CannotStore> {
        let key = match &self.open {
            Some(open) if open.text == text => return Ok(()),
            Some(open) if !self.is_overtaken(open) => open.key.clone(),
            _ => self.fresh_key(),
        };
        self.write(Stored { key, saved: Some(now), text: text.into() })
    }

    /// If another tab has changed this tab's document, keeps this tab's version as a document of
    /// its own, and says so.
    pub fn keep_own_version(&mut self) -> Result<bool, CannotStore> {
        match self.open.clone().filter(|open| self.is_overtaken(open) && !is_disposable(&open.text))
        {
            Some(open) => self.write(Stored { key: self.fresh_key(), ..open }).map(|()| true),
            None => Ok(false),
        }
    }

    /// Whether another tab has changed or deleted it.
    fn is_overtaken(&self, own: &Stored) -> bool {
        self.fetch(&own.key).as_ref() != Some(own)
    }

    fn fresh_key(&self) -> String {
        KEY_PREFIX.to_owned() + &self.storage.fresh_id()
    }

    fn write(&mut self, stored: Stored) -> Result<(), CannotStore> {
        let value = format!("{HEADER}{}\n{}", stored.saved.unwrap_or_default(), stored.text);
        self.storage.set(&stored.key, &value)?;
        self.open = Some(stored);
        Ok(())
    }
}

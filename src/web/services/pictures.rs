//! Backdrop pictures, which are kept in IndexedDB: the database `rhumb`, version 1, has the store
//! `pictures`, with the file as it was given under the id that a document's text names.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_file::ObjectUrl;
use idb::builder::ObjectStoreBuilder;
use idb::{Database, Error, ObjectStore, TransactionMode};
use js_sys::Date;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, HtmlImageElement};

use super::autosave::Autosave;
use crate::editor::common::geometry::vec2;
use crate::editor::editing::Edit;
use crate::editor::storage::document_store::KeyValueStore;
use crate::web::canvas::Frames;
use crate::web::model::Model;
use crate::web::platform::storage::BrowserStorage;

const STORE: &str = "pictures";

pub struct Pictures {
    model: Model,
    frames: Rc<Frames>,
    /// The picture that the canvas has, or that is on its way there.
    shown_id: RefCell<String>,
}

impl Pictures {
    pub fn new(model: Model, frames: Rc<Frames>) -> Self {
        Self { model, frames, shown_id: RefCell::default() }
    }

    pub fn add_backdrop(self: &Rc<Self>, name: String, file: Blob) {
        let pictures = self.clone();
        spawn_local(async move {
            let model = &pictures.model;
            let Some(image) = decode(file.clone()).await else {
                return model
                    .notify(format!("{name} is not a picture that this browser can show."));
            };
            let id = BrowserStorage::lasting().fresh_id();
            let stored =
                transact(async |store| store.put(&file, Some(&id.as_str().into()))?.await).await;
            let size =
                vec2(image.natural_width().max(1).into(), image.natural_height().max(1).into());
            pictures.shown_id.replace(id.clone());
            pictures.frames.set_backdrop(Some(image));
            model.send(Edit::SetBackdrop(id, size));
            if stored.is_none() {
                model.notify("The picture could not be stored, so it will be gone after a reload.");
            }
        });
    }

    /// Fetches the picture for the canvas, unless that is done already.
    pub fn load_backdrop(self: &Rc<Self>, id: String) {
        if self.shown_id.replace(id.clone()) == id {
            return;
        }
        self.frames.set_backdrop(None);
        let pictures = self.clone();
        spawn_local(async move {
            let image = load(&id).await;
            if image.is_none() {
                pictures.model.notify("This document's backdrop is not on this device.");
            } else if *pictures.shown_id.borrow() == id {
                pictures.frames.set_backdrop(image);
            }
        });
    }
}

/// Deletes the pictures that no stored document names, once undo can hardly want them back.
pub fn discard_unused(autosave: Rc<Autosave>) {
    const WEEK: f64 = 7.0 * 24.0 * 3_600_000.0;
    spawn_local(async move {
        let Some(ids) = transact(async |store| store.get_all_keys(None, None)?.await).await else {
            return;
        };
        let documents = autosave.store().list();
        for id in ids.iter().filter_map(JsValue::as_string) {
            let is_old = BrowserStorage::time_of(&id).is_some_and(|time| Date::now() - time > WEEK);
            if is_old && !documents.iter().any(|document| document.text.contains(&id)) {
                transact(async |store| store.delete(JsValue::from(&id))?.await).await;
            }
        }
    });
}

async fn load(id: &str) -> Option<HtmlImageElement> {
    let file = transact(async |store| store.get(JsValue::from(id))?.await).await??;
    decode(file.dyn_into().ok()?).await
}

async fn decode(file: Blob) -> Option<HtmlImageElement> {
    let (image, url) = (HtmlImageElement::new().ok()?, ObjectUrl::from(file));
    image.set_src(&url);
    JsFuture::from(image.decode()).await.ok()?;
    Some(image)
}

/// The request's result once it has been committed, or `None` if storage is full or blocked.
async fn transact<T>(request: impl AsyncFnOnce(ObjectStore) -> Result<T, Error>) -> Option<T> {
    let builder =
        Database::builder("rhumb").version(1).add_object_store(ObjectStoreBuilder::new(STORE));
    let database = builder.build().await.ok()?;
    let transaction = database.transaction(&[STORE], TransactionMode::ReadWrite).ok()?;
    database.close();
    let result = request(transaction.object_store(STORE).ok()?).await.ok()?;
    transaction.await.ok()?.is_committed().then_some(result)
}

//! Backdrop pictures, which are kept in IndexedDB: the database `rhumb`, version 1, has the store
//! `pictures`, with the file as it was given under the id that a document's text names.

use gloo_file::ObjectUrl;
use js_sys::{Array, Date, Promise};
use wasm_bindgen::closure::Closure;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, File, HtmlImageElement, IdbDatabase, IdbObjectStore, IdbRequest, IdbTransactionMode,
};

use super::browser::window;
use super::page::Page;
use super::storage::BrowserShelf;
use crate::editor::Action;
use crate::editor::commands::Command;
use crate::editor::geometry::vec2;
use crate::editor::library::Shelf;

const STORE: &str = "pictures";

/// The picture that the painter has, or has been promised.
pub struct Picture {
    pub id: String,
    pub image: Option<HtmlImageElement>,
}

async fn open_database() -> Result<IdbDatabase, JsValue> {
    let request = window().indexed_db()?.ok_or(JsValue::NULL)?.open_with_u32("rhumb", 1)?;
    let upgrade = Closure::<dyn Fn()>::new({
        let request = request.clone();
        move || _ = request.result().map(|it| IdbDatabase::from(it).create_object_store(STORE))
    });
    request.set_onupgradeneeded(Some(upgrade.as_ref().unchecked_ref()));
    JsFuture::from(Promise::new(&mut |resolve, reject| {
        request.set_onsuccess(Some(&resolve));
        request.set_onerror(Some(&reject));
    }))
    .await?;
    request.result().map(IdbDatabase::from)
}

/// Gives the request's result once it has been committed.
async fn transact(
    ask: impl FnOnce(&IdbObjectStore) -> Result<IdbRequest, JsValue>,
) -> Result<JsValue, JsValue> {
    let database = open_database().await?;
    let transaction =
        database.transaction_with_str_and_mode(STORE, IdbTransactionMode::Readwrite)?;
    let request = ask(&transaction.object_store(STORE)?)?;
    database.close();
    JsFuture::from(Promise::new(&mut |resolve, reject| {
        transaction.set_oncomplete(Some(&resolve));
        transaction.set_onabort(Some(&reject));
    }))
    .await?;
    request.result()
}

async fn decode(file: Blob) -> Result<HtmlImageElement, JsValue> {
    let (image, url) = (HtmlImageElement::new()?, ObjectUrl::from(file));
    image.set_src(&url);
    JsFuture::from(image.decode()).await?;
    Ok(image)
}

impl Page {
    pub fn add_backdrop(&self, file: File) {
        let page = self.clone();
        spawn_local(async move {
            let Ok(image) = decode(file.clone().into()).await else {
                return page.notify(format!(
                    "{} is not a picture that this browser can show.",
                    file.name()
                ));
            };
            let id = BrowserShelf::lasting().fresh_id();
            let stored = transact(|store| store.put_with_key(&file, &id.as_str().into())).await;
            let size =
                vec2(image.natural_width().max(1).into(), image.natural_height().max(1).into());
            page.picture().replace(Some(Picture { id: id.clone(), image: Some(image) }));
            page.send(Action::Do(Command::SetBackdrop(id, size)));
            if stored.is_err() {
                page.notify("The picture could not be stored, so it will be gone after a reload.");
            }
        });
    }

    /// Fetches the picture that the document names, unless that is done already.
    pub(super) fn follow_backdrop(&self) {
        let Some(id) = self.editor().drawing().backdrop.as_ref().map(|it| it.id.clone()) else {
            return;
        };
        if self.picture().borrow().as_ref().is_some_and(|picture| picture.id == id) {
            return;
        }
        self.picture().replace(Some(Picture { id: id.clone(), image: None }));
        let page = self.clone();
        spawn_local(async move {
            let load = async {
                decode(transact(|it| it.get(&id.as_str().into())).await?.dyn_into()?).await
            };
            let Ok(image) = load.await else {
                return page.notify("This document's backdrop is not on this device.");
            };
            if let Some(picture) = page.picture().borrow_mut().as_mut().filter(|it| it.id == id) {
                picture.image = Some(image);
            }
            page.redraw();
        });
    }

    /// Deletes the pictures that no stored document names, once undo can hardly want them back.
    pub fn discard_unused_pictures(&self) {
        const WEEK: f64 = 7.0 * 24.0 * 3_600_000.0;
        let page = self.clone();
        spawn_local(async move {
            let Ok(ids) = transact(IdbObjectStore::get_all_keys).await else { return };
            let documents = page.documents().borrow().library.list();
            for id in Array::from(&ids).iter().filter_map(|id| id.as_string()) {
                let is_old =
                    BrowserShelf::time_of(&id).is_some_and(|time| Date::now() - time > WEEK);
                if is_old && !documents.iter().any(|document| document.text.contains(&id)) {
                    let _ = transact(|store| store.delete(&id.into())).await;
                }
            }
        });
    }
}

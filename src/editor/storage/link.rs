//! Share links: the whole document, compressed, in a URL's fragment. Settings may come before it,
//! so that a link that is cut off always shows it.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

pub use super::link_settings::Settings;

use rhumb_core::formats::limits::MOST_BYTES;
use rhumb_core::formats::rhumb::parse;

/// Version 1: this, then the zlib stream of the UTF-8 text in URL-safe base64 without padding.
const PREFIX: &str = "rhumb1=";
const LESSON: &str = "lesson=";

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum LinkError {
    #[error("This link is cut off or damaged. Ask for it again, or for the file.")]
    Damaged,
    #[error("This link was made by a newer Rhumb.")]
    Newer,
    #[error("This link holds more than {} MB, which is the limit.", MOST_BYTES >> 20)]
    TooLarge,
    #[error("This link was not opened: {0}.")]
    OverLimit(String),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    /// A network, or a lesson.
    Text(String),
    /// The name of a lesson that comes with Rhumb.
    Lesson(String),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub content: Content,
    pub settings: Settings,
}

impl Link {
    pub fn fragment(&self) -> String {
        let content = match &self.content {
            Content::Text(text) => {
                PREFIX.to_owned()
                    + &URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), 9))
            }
            Content::Lesson(name) => LESSON.to_owned() + name,
        };
        let mut parts = self.settings.written();
        parts.push(content);
        format!("#{}", parts.join("&"))
    }

    /// `None` if the fragment, which starts with `#`, is not a share link at all.
    pub fn read(fragment: &str) -> Option<Result<Self, LinkError>> {
        // The full stop or bracket that follows a link in a message is often taken for part of it.
        let fragment = fragment.strip_prefix('#')?.trim_end_matches(['.', ',', ')', '>', ';', '!']);
        let mut settings = Settings::default();
        let mut content = Err(LinkError::Damaged);
        let mut is_ours = false;
        for part in fragment.split('&') {
            if let Some(encoded) = part.strip_prefix(PREFIX) {
                content = expand(encoded).map(Content::Text);
            } else if let Some(name) = part.strip_prefix(LESSON) {
                content = Ok(Content::Lesson(name.into()));
            } else if let Some(rest) = part.strip_prefix("rhumb") {
                // Anything else that starts so is cut off.
                if is_later_version(rest) {
                    content = Err(LinkError::Newer);
                }
            } else if let Some((key, value)) =
                part.split_once('=').filter(|(key, _)| Settings::has_key(key))
            {
                let Some(with_it) = settings.with(key, value) else {
                    return Some(Err(LinkError::Damaged));
                };
                settings = with_it;
            } else {
                continue;
            }
            is_ours = true;
        }
        is_ours.then(|| Ok(Self { content: content?, settings }))
    }
}

/// For what follows `rhumb` in a link, such as `2=…`.
fn is_later_version(rest: &str) -> bool {
    let version = rest.split('=').next().and_then(|number| number.parse::<u32>().ok());
    version.is_some_and(|version| version > 1)
}

fn within_limits(text: String) -> Result<String, LinkError> {
    match parse(&text) {
        Err(mistake) if mistake.is_over_limit => Err(LinkError::OverLimit(mistake.cause)),
        _ => Ok(text),
    }
}

fn expand(encoded: &str) -> Result<String, LinkError> {
    let packed = URL_SAFE_NO_PAD.decode(encoded).map_err(|_| LinkError::Damaged)?;
    match decompress_to_vec_zlib_with_limit(&packed, MOST_BYTES) {
        Ok(bytes) => {
            String::from_utf8(bytes).map_err(|_| LinkError::Damaged).and_then(within_limits)
        }
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(LinkError::TooLarge),
        Err(_) => Err(LinkError::Damaged),
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::editor::common::testing::seeded;

    fn fragment_for(text: &str) -> String {
        Link { content: Content::Text(text.into()), settings: Settings::default() }.fragment()
    }

    fn text_in(fragment: &str) -> Option<Result<String, LinkError>> {
        Link::read(fragment).map(|link| match link?.content {
            Content::Text(text) | Content::Lesson(text) => Ok(text),
        })
    }

    #[test]
    fn settings_survive_a_link_and_one_cut_off_among_them_says_so() {
        let written = "#mode=embed&page=3&step=7&size=every&role=pick&method=no-simplex,atoms\
                       &picks=t12.0.1.2,c40.1.2.0&";
        let fragment = written.to_owned() + &fragment_for(TEXT)[1..];
        assert_eq!(Link::read(&fragment).unwrap().unwrap().fragment(), fragment);
        for length in "#mode=".len()..fragment.len() {
            assert_eq!(text_in(&fragment[..length]), Some(Err(LinkError::Damaged)), "{length}");
        }
    }

    const TEXT: &str = "# Köln\n\"Old Pier\" cone:NE 東京\n";

    #[test]
    fn a_link_gives_its_text_back() {
        for text in ["", TEXT] {
            assert_eq!(text_in(&fragment_for(text)), Some(Ok(text.into())));
            assert_eq!(text_in(&(fragment_for(text) + ").")), Some(Ok(text.into())));
        }
    }

    #[test]
    fn a_link_cut_off_anywhere_says_so() {
        let fragment = fragment_for(TEXT);
        for length in "#rhumb".len()..fragment.len() {
            assert_eq!(text_in(&fragment[..length]), Some(Err(LinkError::Damaged)), "{length}");
        }
    }

    proptest! {
        #![proptest_config(seeded(5_000))]

        #[test]
        fn a_garbled_link_never_gives_another_text(
            index in PREFIX.len() + 1..fragment_for(TEXT).len(),
            letter in "[0-9A-Za-z]",
        ) {
            let mut fragment = fragment_for(TEXT);
            fragment.replace_range(index..=index, &letter);
            prop_assert!(text_in(&fragment).unwrap().ok().is_none_or(|text| text == TEXT));
        }
    }

    #[test]
    fn other_fragments_are_told_apart() {
        assert_eq!(text_in("#section"), None);
        assert_eq!(text_in("#rhumb2=abc"), Some(Err(LinkError::Newer)));
        let huge = fragment_for(&" ".repeat(MOST_BYTES + 1));
        assert_eq!(text_in(&huge), Some(Err(LinkError::TooLarge)));
        let crowded = fragment_for(&"A eq B\n".repeat(200_001));
        assert!(text_in(&crowded).unwrap().unwrap_err().to_string().contains("200000 statements"));
    }
}

//! Share links: the whole document, compressed, in a URL's fragment.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

/// The most that a file or a link may hold.
pub const MOST_BYTES: usize = 16 << 20;
/// Version 1: this, then the zlib stream of the UTF-8 text in URL-safe base64 without padding.
const PREFIX: &str = "#rhumb1=";

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum LinkError {
    #[error("This link is cut off or damaged. Ask for it again, or for the file.")]
    Damaged,
    #[error("This link was made by a newer Rhumb.")]
    Newer,
    #[error("This link holds more than {} MB, which is the limit.", MOST_BYTES >> 20)]
    TooLarge,
}

pub fn fragment_for(text: &str) -> String {
    PREFIX.to_owned() + &URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), 9))
}

/// `None` if the fragment, which starts with `#`, is not a share link at all.
pub fn text_in(fragment: &str) -> Option<Result<String, LinkError>> {
    let version = fragment.strip_prefix("#rhumb")?.split_once('=').map(|it| it.0.parse::<u32>());
    Some(match fragment.strip_prefix(PREFIX) {
        Some(encoded) => expand(encoded),
        None if matches!(version, Some(Ok(2..))) => Err(LinkError::Newer),
        None => Err(LinkError::Damaged),
    })
}

fn expand(encoded: &str) -> Result<String, LinkError> {
    // The full stop or bracket that follows a link in a message is often taken for part of it.
    let encoded = encoded.trim_end_matches(['.', ',', ')', '>', ';', '!']);
    let packed = URL_SAFE_NO_PAD.decode(encoded).map_err(|_| LinkError::Damaged)?;
    match decompress_to_vec_zlib_with_limit(&packed, MOST_BYTES) {
        Ok(bytes) => String::from_utf8(bytes).map_err(|_| LinkError::Damaged),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(LinkError::TooLarge),
        Err(_) => Err(LinkError::Damaged),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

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

    #[test]
    fn a_garbled_link_never_gives_another_text() {
        let mut random = fastrand::Rng::with_seed(7);
        for _ in 0..5_000 {
            let mut fragment = fragment_for(TEXT);
            let index = random.usize(PREFIX.len()..fragment.len());
            fragment.replace_range(index..=index, &random.alphanumeric().to_string());
            assert!(text_in(&fragment).unwrap().ok().is_none_or(|text| text == TEXT));
        }
    }

    #[test]
    fn other_fragments_are_told_apart() {
        assert_eq!(text_in("#section"), None);
        assert_eq!(text_in("#rhumb2=abc"), Some(Err(LinkError::Newer)));
        let huge = fragment_for(&" ".repeat(MOST_BYTES + 1));
        assert_eq!(text_in(&huge), Some(Err(LinkError::TooLarge)));
    }
}

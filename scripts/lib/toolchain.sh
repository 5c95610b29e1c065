# shellcheck shell=bash
# Finds or installs the tools that the other scripts need. Source it from the project's root.
# Each `need_*` function returns at once when its tools are already there.

RUST_MINOR_VERSION=95
TRUNK_VERSION=0.21.14
WASM_BINDGEN_VERSION=0.2.126 # must equal the crate's version in Cargo.toml
WASM_TARGET=wasm32-unknown-unknown
TOOLS=${RHUMB_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/rhumb}

PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

apt_install() {
  have apt-get || fail "please install these with your package manager, then try again: $*"
  say "Installing Debian packages: $*"
  as_root apt-get update -qq
  # --no-remove: stop rather than uninstall something of the user's that conflicts.
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends --no-remove "$@" >/dev/null
}

rust_is_recent() {
  have rustc && [ "$(rustc --version | cut -d. -f2)" -ge "$RUST_MINOR_VERSION" ]
}

rust_builds_wasm() {
  rust_is_recent &&
    compgen -G "$(rustc --print sysroot)/lib/rustlib/$WASM_TARGET/lib/libstd-*.rlib" >/dev/null
}

use_debian_rust() {
  PATH="$TOOLS/debian-rust:$PATH"
  hash -r
  # Two compilers that share a target folder rebuild everything in turn.
  export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target/debian}
}

install_debian_rust() {
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm lld-22
  mkdir -p "$TOOLS/debian-rust"
  local tool
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt; do
    ln -sf "/usr/bin/$tool" "$TOOLS/debian-rust/$tool"
  done
}

# Debian ships the standard library's source, but no build of it for WebAssembly.
build_wasm_std() {
  local scratch libraries
  libraries="$(rustc --print sysroot)/lib/rustlib/$WASM_TARGET/lib"
  say "Building Rust's standard library for WebAssembly, into $libraries"
  scratch=$(mktemp -d)
  (
    cd "$scratch" || exit
    cargo init --quiet --lib --vcs none --name empty
    CARGO_TARGET_DIR=target RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes \
      cargo build --quiet --release -Zbuild-std=std,panic_abort,test --target "$WASM_TARGET"
    cd "target/$WASM_TARGET/release/deps" || exit
    rm -f libempty-*
    as_root mkdir -p "$libraries"
    as_root cp ./*.rlib ./*.rmeta "$libraries"
  )
  rm -rf "$scratch"
}

need_rust() {
  have cc || apt_install build-essential
  rust_builds_wasm && return
  if [ ! -x "$TOOLS/debian-rust/rustc" ]; then
    if have rustup && rust_is_recent; then
      say "Adding the $WASM_TARGET target with rustup"
      rustup target add "$WASM_TARGET" && return
      say "rustup could not add it; trying Debian's Rust instead"
    fi
    have apt-get || fail "Rhumb needs Rust 1.$RUST_MINOR_VERSION or later with the $WASM_TARGET target: see https://rustup.rs"
    install_debian_rust
  fi
  use_debian_rust
  rust_is_recent || fail "Rhumb needs Rust 1.$RUST_MINOR_VERSION or later: see https://rustup.rs"
  rust_builds_wasm || build_wasm_std
}

can_rebuild_std() {
  [ -f "$(rustc --print sysroot)/lib/rustlib/src/rust/library/Cargo.lock" ]
}

# Has cargo rebuild the standard library for size and without panic messages, which takes a sixth
# off the page. The options are unstable, so a compiler that lacks them just builds a larger page.
prefer_small_std() {
  local flags=(-Zunstable-options -Cpanic=immediate-abort -Zfmt-debug=none)
  if ! can_rebuild_std && have rustup; then
    say "Adding the standard library's source with rustup"
    rustup component add rust-src || true
  fi
  if can_rebuild_std && RUSTC_BOOTSTRAP=1 rustc "${flags[@]}" --print sysroot >/dev/null 2>&1; then
    export RUSTC_BOOTSTRAP=1 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="${flags[*]}"
    export CARGO_UNSTABLE_BUILD_STD=std,panic_abort CARGO_UNSTABLE_BUILD_STD_FEATURES=optimize_for_size
    # These settings would make cargo rebuild what other commands have left there.
    export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target}/small
  else
    say "This compiler cannot rebuild the standard library, so the page will be larger"
  fi
}

need_cargo_tool() {
  local program=$1 crate=$2 version=$3
  if have "$program" && [ "$("$program" --version)" = "$program $version" ]; then return; fi
  say "Building $crate $version into $TOOLS (once; it takes a few minutes)"
  # --debug builds in a fraction of the time, and these tools are quick enough without optimising.
  env -u CARGO_TARGET_DIR CARGO_PROFILE_DEV_DEBUG=false \
    cargo install --quiet --locked --debug --force --root "$TOOLS" "$crate" --version "$version"
  hash -r
}

need_node_packages() {
  have npm || apt_install nodejs npm
  cmp -s package-lock.json node_modules/.installed-from && return
  say "Installing npm packages into node_modules"
  npm ci --no-audit --no-fund --loglevel=error
  cp package-lock.json node_modules/.installed-from
}

need_build_tools() {
  need_rust
  need_cargo_tool wasm-bindgen wasm-bindgen-cli "$WASM_BINDGEN_VERSION"
  need_cargo_tool trunk trunk "$TRUNK_VERSION"
  need_node_packages
}

# Sets CHROMIUM and CHROMEDRIVER, unless the user has.
need_browser() {
  CHROMIUM=${CHROMIUM:-$(command -v chromium || command -v google-chrome || true)}
  CHROMEDRIVER=${CHROMEDRIVER:-$(command -v chromedriver || true)}
  if [ -z "$CHROMIUM" ] || [ -z "$CHROMEDRIVER" ]; then
    apt_install chromium chromium-driver fonts-dejavu-core
    CHROMIUM=$(command -v chromium)
    CHROMEDRIVER=$(command -v chromedriver)
  fi
  export CHROMIUM CHROMEDRIVER
}

need_linters() {
  have shellcheck || apt_install shellcheck
  if ! cargo clippy --version >/dev/null 2>&1 || ! cargo fmt --version >/dev/null 2>&1; then
    say "Adding clippy and rustfmt with rustup"
    rustup component add clippy rustfmt
  fi
}

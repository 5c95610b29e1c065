# shellcheck shell=bash
# Finds or installs the tools that the other scripts need. Source it from the project's root.
# Each `need_*` function returns at once when its tools are already there.

RUST_MINOR_VERSION=95
NODE_OLDEST_VERSION=20
NODE_VERSION=22 # installed where the machine has an older one than that
TRUNK_VERSION=0.21.14
WASM_BINDGEN_VERSION=0.2.126 # must equal the crate's version in Cargo.toml
WASM_TARGET=wasm32-unknown-unknown
TOOLS=${RHUMB_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/rhumb}

PATH="$TOOLS/bin:$TOOLS/node/node_modules/.bin:$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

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

# Debian ships the standard library's source, but no build of it for WebAssembly. This makes the
# ordinary one that rustup would have brought, once; only that step needs an unstable option.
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

# A default toolchain that is too old stays the user's default: the scripts use another beside it.
use_rustup() {
  have rustup || return
  if ! rust_is_recent; then
    local toolchain=1.$RUST_MINOR_VERSION.0
    if ! rustup toolchain list | grep -q "^$toolchain-"; then
      say "Installing Rust $toolchain with rustup"
      rustup toolchain install "$toolchain" --profile minimal --no-self-update || return
    fi
    export RUSTUP_TOOLCHAIN=$toolchain
  fi
  rust_builds_wasm && return
  say "Adding the $WASM_TARGET target with rustup"
  rustup target add "$WASM_TARGET" && rust_builds_wasm
}

# rustup is asked first every time, so that one failure does not leave a machine on Debian's Rust.
need_rust() {
  have cc || apt_install build-essential
  if rust_builds_wasm || use_rustup; then return; fi
  have apt-get || fail "Rhumb needs Rust 1.$RUST_MINOR_VERSION or later with the $WASM_TARGET target: see https://rustup.rs"
  say "rustup cannot provide the $WASM_TARGET target here, so Debian's Rust is used"
  [ -x "$TOOLS/debian-rust/rustc" ] || install_debian_rust
  use_debian_rust
  rust_is_recent || fail "Rhumb needs Rust 1.$RUST_MINOR_VERSION or later: see https://rustup.rs"
  rust_builds_wasm || build_wasm_std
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

need_node() {
  have npm || apt_install nodejs npm
  [ "$(node --print 'parseInt(process.versions.node)')" -ge "$NODE_OLDEST_VERSION" ] && return
  say "Installing Node.js $NODE_VERSION into $TOOLS"
  npm install --prefix "$TOOLS/node" --no-audit --no-fund --loglevel=error "node@$NODE_VERSION"
  hash -r
}

need_node_packages() {
  need_node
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

# Even when optimising for size, LLVM inlines a function marked `#[inline]` up to a cost of 325, and
# copies the heads of loops and the blocks before branches. A Cargo profile cannot pass these options
# on stable Rust.
keep_code_small() {
  local option
  for option in inlinehint-threshold=50 rotation-max-header-size=0 jump-threading-threshold=2 enable-pre=false; do
    export RUSTFLAGS="-Cllvm-args=-$option ${RUSTFLAGS:-}"
  done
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

# Sets FIREFOX, unless the user has.
need_firefox() {
  FIREFOX=${FIREFOX:-$(command -v firefox-esr || command -v firefox || true)}
  if [ -z "$FIREFOX" ]; then
    apt_install firefox-esr
    FIREFOX=$(command -v firefox-esr)
  fi
  export FIREFOX
}

need_linters() {
  have shellcheck || apt_install shellcheck
  if ! cargo clippy --version >/dev/null 2>&1 || ! cargo fmt --version >/dev/null 2>&1; then
    say "Adding clippy and rustfmt with rustup"
    rustup component add clippy rustfmt
  fi
}

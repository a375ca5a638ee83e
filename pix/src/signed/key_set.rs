//! A PSP's public keys.

use std::fmt;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use ring::digest;
use serde_json::Value;

use super::algorithm::PublicKey;
use super::{Error, ErrorKind};

/// A PSP's public keys: the JWK set that a payload's `jku` points at.
#[derive(Clone)]
pub struct KeySet {
    pub(super) keys: Vec<SigningKey>,
}

#[derive(Clone)]
pub(super) struct SigningKey {
    pub(super) id: String,
    pub(super) public: PublicKey,
    pub(super) thumbprints: Thumbprints,
    pub(super) certificates: Vec<Vec<u8>>,
}

/// Digests of a certificate, decoded, since PSPs spell them in more than one base64.
#[derive(Clone)]
pub(super) struct Thumbprints {
    sha1: Option<Vec<u8>>,
    sha256: Option<Vec<u8>>,
}

impl KeySet {
    /// Reads a JWK set. Keys that are not for RSA or EC signatures, or cannot be read, are passed over.
    ///
    /// # Errors
    ///
    /// If it is not a JSON object with an array of `keys`.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Self, Error> {
        let error = || {
            Error::new(
                ErrorKind::KeySet,
                "the key set is not a JSON object with an array of keys",
            )
        };
        let set: Value =
            serde_json::from_slice(json.as_ref()).map_err(|cause| error().because(cause))?;
        let keys = set["keys"].as_array().ok_or_else(error)?;
        Ok(Self {
            keys: keys.iter().filter_map(SigningKey::read).collect(),
        })
    }
}

impl SigningKey {
    /// Goes by `kty` and ignores `alg`, which some PSPs fill with `RSA`.
    fn read(jwk: &Value) -> Option<Self> {
        let signs = jwk["use"].as_str().is_none_or(|usage| usage == "sig");
        let verifies = jwk["key_ops"]
            .as_array()
            .is_none_or(|operations| operations.iter().any(|name| name == "verify"));
        if !(signs && verifies) {
            return None;
        }
        let bytes = |name: &str| any_base64(jwk[name].as_str()?);
        let integer = |name: &str| {
            Some(
                bytes(name)?
                    .into_iter()
                    .skip_while(|&byte| byte == 0)
                    .collect(),
            )
        };
        let public = match jwk["kty"].as_str()? {
            "RSA" => PublicKey::Rsa {
                modulus: integer("n")?,
                exponent: integer("e")?,
            },
            "EC" => PublicKey::Ec {
                curve: jwk["crv"].as_str()?.to_owned(),
                point: [vec![4], bytes("x")?, bytes("y")?].concat(),
            },
            _ => return None,
        };
        let chain = jwk["x5c"].as_array().into_iter().flatten();
        let certificates: Vec<_> = chain
            .map(|certificate| any_base64(certificate.as_str()?))
            .collect::<Option<_>>()?;
        let thumbprints = match certificates.first() {
            Some(certificate) => Thumbprints::of(certificate),
            None => Thumbprints::read(jwk["x5t"].as_str(), jwk["x5t#S256"].as_str())?,
        };
        Some(Self {
            id: jwk["kid"].as_str()?.to_owned(),
            public,
            thumbprints,
            certificates,
        })
    }
}

impl Thumbprints {
    pub(super) fn read(sha1: Option<&str>, sha256: Option<&str>) -> Option<Self> {
        let decode =
            |text: Option<&str>| text.map_or(Some(None), |text| any_base64(text).map(Some));
        Some(Self {
            sha1: decode(sha1)?,
            sha256: decode(sha256)?,
        })
    }

    fn of(certificate: &[u8]) -> Self {
        let hash = |algorithm| Some(digest::digest(algorithm, certificate).as_ref().to_vec());
        Self {
            sha1: hash(&digest::SHA1_FOR_LEGACY_USE_ONLY),
            sha256: hash(&digest::SHA256),
        }
    }

    /// Whether every digest that both sides give is the same.
    pub(super) fn agree_with(&self, other: &Self) -> bool {
        let agree = |ours: &Option<_>, theirs: &Option<_>| {
            ours.is_none() || theirs.is_none() || ours == theirs
        };
        agree(&self.sha1, &other.sha1) && agree(&self.sha256, &other.sha256)
    }
}

/// Decodes either alphabet, padded or not, and wrapped or not.
fn any_base64(text: &str) -> Option<Vec<u8>> {
    URL_SAFE_NO_PAD
        .decode(
            text.replace(['=', '\r', '\n'], "")
                .replace('+', "-")
                .replace('/', "_"),
        )
        .ok()
}

impl fmt::Debug for KeySet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("KeySet")
            .field(
                "kids",
                &self.keys.iter().map(|key| &key.id).collect::<Vec<_>>(),
            )
            .finish()
    }
}

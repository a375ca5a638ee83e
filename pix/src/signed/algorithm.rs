//! The signature algorithms that are accepted, and the keys they take.

use jsonwebtoken::Algorithm;
use ring::signature::{
    self, EcdsaVerificationAlgorithm, RsaParameters, RsaPublicKeyComponents, UnparsedPublicKey,
};

#[derive(Clone, Copy)]
pub(super) enum Scheme {
    Rsa(&'static RsaParameters),
    Ecdsa(&'static EcdsaVerificationAlgorithm, &'static str),
}

#[derive(Clone)]
pub(super) enum PublicKey {
    /// Big-endian, without leading zeros.
    Rsa { modulus: Vec<u8>, exponent: Vec<u8> },
    /// An uncompressed point.
    Ec { curve: String, point: Vec<u8> },
}

impl Scheme {
    /// Lists what is allowed, so that an HMAC can never be checked with a public key as its secret.
    pub(super) fn of(algorithm: Algorithm) -> Option<Self> {
        Some(match algorithm {
            Algorithm::RS256 => Self::Rsa(&signature::RSA_PKCS1_2048_8192_SHA256),
            Algorithm::RS384 => Self::Rsa(&signature::RSA_PKCS1_2048_8192_SHA384),
            Algorithm::RS512 => Self::Rsa(&signature::RSA_PKCS1_2048_8192_SHA512),
            Algorithm::PS256 => Self::Rsa(&signature::RSA_PSS_2048_8192_SHA256),
            Algorithm::PS384 => Self::Rsa(&signature::RSA_PSS_2048_8192_SHA384),
            Algorithm::PS512 => Self::Rsa(&signature::RSA_PSS_2048_8192_SHA512),
            Algorithm::ES256 => Self::Ecdsa(&signature::ECDSA_P256_SHA256_FIXED, "P-256"),
            Algorithm::ES384 => Self::Ecdsa(&signature::ECDSA_P384_SHA384_FIXED, "P-384"),
            _ => return None,
        })
    }

    /// Whether the signature holds, or `None` if the key is of another type.
    pub(super) fn verify(self, key: &PublicKey, message: &[u8], signature: &[u8]) -> Option<bool> {
        match (self, key) {
            (Self::Rsa(parameters), PublicKey::Rsa { modulus, exponent }) => Some(
                RsaPublicKeyComponents {
                    n: modulus,
                    e: exponent,
                }
                .verify(parameters, message, signature)
                .is_ok(),
            ),
            (Self::Ecdsa(algorithm, wanted), PublicKey::Ec { curve, point }) if curve == wanted => {
                Some(
                    UnparsedPublicKey::new(algorithm, point)
                        .verify(message, signature)
                        .is_ok(),
                )
            }
            _ => None,
        }
    }
}

impl PublicKey {
    /// Whether this is the key that a DER certificate vouches for.
    pub(super) fn is_subject_of(&self, certificate: &[u8]) -> bool {
        let certificate = certificate.into();
        let Ok(certificate) = webpki::EndEntityCert::try_from(&certificate) else {
            return false;
        };
        // A SubjectPublicKeyInfo ends in a BIT STRING that holds the key.
        let key = match self {
            Self::Rsa { modulus, exponent } => &der(
                0x30,
                &[der_integer(modulus), der_integer(exponent)].concat(),
            ),
            Self::Ec { point, .. } => point,
        };
        certificate
            .subject_public_key_info()
            .ends_with(&der(0x03, &[&[0], key.as_slice()].concat()))
    }
}

fn der_integer(unsigned: &[u8]) -> Vec<u8> {
    let sign: &[u8] = if unsigned.first().is_some_and(|&first| first < 0x80) {
        &[]
    } else {
        &[0]
    };
    der(0x02, &[sign, unsigned].concat())
}

fn der(tag: u8, content: &[u8]) -> Vec<u8> {
    let mut length: Vec<u8> = content
        .len()
        .to_be_bytes()
        .into_iter()
        .skip_while(|&byte| byte == 0)
        .collect();
    if content.len() >= 0x80 {
        length.insert(0, 0x80 | length.len() as u8);
    }
    [&[tag], length.as_slice(), content].concat()
}

package io.parley.acceptance.security;

import static io.parley.testing.JsonNodes.json;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.testing.JsonNodes;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.util.Base64;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Claims, and the right and wrong ways to sign them. */
record Jwt(String keyId, ObjectNode claims) {
    static final KeyPair STRANGER = newKeyPair();

    static KeyPair newKeyPair() {
        try {
            return KeyPairGenerator.getInstance("RSA").generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static JsonNode publicJwk(String keyId, KeyPair key) {
        RSAPublicKey rsa = (RSAPublicKey) key.getPublic();
        return json(
                "{'kty': 'RSA', 'kid': ?, 'n': ?, 'e': ?}",
                keyId,
                encode(rsa.getModulus().toByteArray()),
                encode(rsa.getPublicExponent().toByteArray()));
    }

    /** Part 0 is the header, and part 1 the claims. */
    static ObjectNode part(String jwt, int index) {
        return (ObjectNode)
                JsonNodes.parse(new String(Base64.getUrlDecoder().decode(jwt.split("\\.", -1)[index]), UTF_8));
    }

    Jwt with(String claim, Object value) {
        return new Jwt(keyId, claims.deepCopy().set(claim, json("?", value)));
    }

    String signedBy(PrivateKey key) throws GeneralSecurityException {
        Signature signer = Signature.getInstance("SHA256withRSA");
        signer.initSign(key);
        signer.update(content("RS256").getBytes(UTF_8));
        return content("RS256") + "." + encode(signer.sign());
    }

    /** Tokens that each differ in one way from the one that the key would rightly sign, by what is wrong with them. */
    Map<String, String> spoiled(KeyPair key) throws GeneralSecurityException {
        String signature = signedBy(key.getPrivate()).substring(content("RS256").length());
        byte[] publicKey = key.getPublic().getEncoded();
        return Map.of(
                "alg none", content("none") + ".",
                "alg None, with a signature", content("None") + signature,
                "no signature", content("RS256") + ".",
                "HS256 by the public key", withHmac(publicKey),
                "HS256 by the public key's Base64", withHmac(Base64.getEncoder().encode(publicKey)),
                "another key", signedBy(STRANGER.getPrivate()),
                "changed claims", with("scope", "export").content("RS256") + signature,
                "another issuer",
                        with("iss", claims.get("iss").textValue() + "-2").signedBy(key.getPrivate()),
                "another audience", with("aud", "billing").signedBy(key.getPrivate()));
    }

    private String withHmac(byte[] secret) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(secret, "HmacSHA256"));
        return content("HS256") + "." + encode(mac.doFinal(content("HS256").getBytes(UTF_8)));
    }

    private String content(String algorithm) {
        JsonNode header = json("{'alg': ?, 'typ': 'JWT', 'kid': ?}", algorithm, keyId);
        return encode(header.toString().getBytes(UTF_8)) + "."
                + encode(claims.toString().getBytes(UTF_8));
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}

package io.parley.http.identity;

import io.smallrye.jwt.util.KeyUtils;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.HexFormat;

/** Reads the keys of internal tokens as the launcher, OpenSSL and Helm write them: in PEM, or as bare Base64. */
public final class RsaKeys {
    private static final int SEQUENCE = 0x3082;
    private static final int OCTET_STRING = 0x0482;
    private static final int TAG_AND_LENGTH_BYTES = 4;
    private static final byte[] VERSION_AND_ALGORITHM = HexFormat.of().parseHex("020100300d06092a864886f70d0101010500");

    private RsaKeys() {}

    /** PKCS#8 or PKCS#1. */
    public static PrivateKey privateKey(String text) throws GeneralSecurityException {
        byte[] der = Base64.getMimeDecoder().decode(text.replaceAll("-----[A-Z ]+-----", ""));
        byte[] pkcs8 = text.contains("BEGIN RSA PRIVATE KEY") ? asPkcs8(der) : der;
        return KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
    }

    /** A key, or a certificate that only carries one: its names and dates mean nothing here. */
    public static PublicKey publicKey(String text) throws GeneralSecurityException {
        return text.contains("BEGIN CERTIFICATE") ? KeyUtils.decodeCertificate(text) : KeyUtils.decodePublicKey(text);
    }

    /** The JDK reads only PKCS#8, which is the same key behind a header. */
    private static byte[] asPkcs8(byte[] pkcs1) {
        int content = VERSION_AND_ALGORITHM.length + TAG_AND_LENGTH_BYTES + pkcs1.length;
        return ByteBuffer.allocate(TAG_AND_LENGTH_BYTES + content)
                .putShort((short) SEQUENCE)
                .putShort((short) content)
                .put(VERSION_AND_ALGORITHM)
                .putShort((short) OCTET_STRING)
                .putShort((short) pkcs1.length)
                .put(pkcs1)
                .array();
    }
}

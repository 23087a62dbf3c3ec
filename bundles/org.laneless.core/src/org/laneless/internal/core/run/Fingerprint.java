package org.laneless.internal.core.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.laneless.internal.core.InputException;

/**
 * Identifies an input of a run.
 *
 * @param role such as "network" or "demand:car"
 */
public record Fingerprint(String role, String file, String sha256) {
  public static Fingerprint of(String role, Path file) throws InputException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
      return new Fingerprint(role, file.toString(), HexFormat.of().formatHex(digest.digest()));
    } catch (IOException problem) {
      throw new InputException(file, problem);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every Java has SHA-256", impossible);
    }
  }
}

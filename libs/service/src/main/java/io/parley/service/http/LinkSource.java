package io.parley.service.http;

import io.parley.api.file.PublicLinks;
import io.parley.service.identity.ServiceKeys;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.InstantSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;

@Singleton
final class LinkSource {
    @Produces
    @Singleton
    PublicLinks links(@ConfigProperty(name = "parley.public-url") String publicUrl, ServiceKeys keys) {
        return new PublicLinks(publicUrl, keys.accepted(), InstantSource.system());
    }
}

package io.parley.http;

import io.parley.http.identity.ServiceKeys;
import io.parley.views.link.PublicLinks;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.eclipse.microprofile.config.inject.ConfigProperty;

@Singleton
final class PublicLinksProducer {
    @Produces
    @Singleton
    PublicLinks links(@ConfigProperty(name = "parley.public-url") String publicUrl, ServiceKeys keys, Clock clock) {
        return new PublicLinks(publicUrl, keys.accepted(), clock);
    }
}

package io.parley.channels.channel;

import io.parley.database.IdempotencyKey;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity(name = "Edit")
@Table(name = "edit")
class EditRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long userId;
    String idempotencyKey;
    String requestDigest;
    Instant createdAt;

    protected EditRow() {}

    EditRow(IdempotencyKey key) {
        userId = key.userId();
        idempotencyKey = key.key();
        requestDigest = key.requestDigest();
        createdAt = Instant.now();
    }
}

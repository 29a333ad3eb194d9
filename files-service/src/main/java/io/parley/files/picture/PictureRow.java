package io.parley.files.picture;

import io.parley.api.user.Picture;
import io.parley.files.storage.Blobs;
import io.parley.files.storage.BlobsColumn;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "picture")
class PictureRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long userId;

    @Enumerated(EnumType.STRING)
    Picture kind;

    /** None if it stands for a return to the default. */
    @Convert(converter = BlobsColumn.class)
    Blobs blobs;

    protected PictureRow() {}

    PictureRow(long userId, Picture kind, Blobs blobs) {
        this.userId = userId;
        this.kind = kind;
        this.blobs = blobs;
    }
}

package io.parley.channels.subscription;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity(name = "Mute")
@Table(name = "mute")
class MuteRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long channelId;
    long userId;

    protected MuteRow() {}

    MuteRow(long channelId, long userId) {
        this.channelId = channelId;
        this.userId = userId;
    }
}

package io.parley.files.personal;

import io.parley.database.Turn;
import io.parley.database.personal.PersonalData;
import io.parley.database.personal.Purge;
import io.parley.files.storage.Storage;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class FileData implements PersonalData {
    @Override
    public List<Purge> purges() {
        return List.of(Storage.purgeOf("file"), Storage.purgeOf("picture"));
    }

    @Override
    public Turn turnOf(long userId) {
        return Turn.ofUser(userId);
    }
}

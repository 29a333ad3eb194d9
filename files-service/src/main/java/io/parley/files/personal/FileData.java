package io.parley.files.personal;

import io.parley.files.storage.Storage;
import io.parley.persistence.WriteLock;
import io.parley.persistence.personal.PersonalData;
import io.parley.persistence.personal.Purge;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class FileData implements PersonalData {
    @Override
    public List<Purge> purges() {
        return List.of(Storage.purgeOf("file"), Storage.purgeOf("picture"));
    }

    @Override
    public WriteLock lockOf(long userId) {
        return WriteLock.ofUser(userId);
    }
}

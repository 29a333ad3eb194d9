apiVersion: v2
name: parley
description: A messaging backend with channels, posts, files, read markers and live streams
type: application
version: 0.1.0
appVersion: 0.1.0-SNAPSHOT
# For the preStop sleep, which needs no shell in the image.
kubeVersion: ">=1.30.0-0"

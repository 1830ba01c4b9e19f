# The schemas and code beside this file come from:  modelwright new-model --answers answers.yaml
- name: pin
  description: A saved image or link
  fields:
    - id: string
    - image_url?: uri
    - { name: status, type: enum, values: [draft, live], default: draft }
    - { name: tags, type: set<string>, merge: combine }
    - { name: source, type: user | uri, description: Who or where it came from }

- name: user
  fields:
    - name: string
    - joined_at?: date-time

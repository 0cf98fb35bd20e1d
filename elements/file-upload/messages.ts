/** Every text of `md-file-upload`. Most may use `{name}`, the file's name; others stand in their defaults. */
export interface FileUploadMessages {
  browse: string;
  browseMultiple: string;
  drop: string;
  dropMultiple: string;
  remove: string;
  cancel: string;
  retry: string;
  dismiss: string;
  added: string;
  removed: string;
  uploading: string;
  uploaded: string;
  failed: string;
  cancelled: string;
  tooLarge: string;
  wrongType: string;
  tooMany: string;
  duplicate: string;
  folder: string;
  required: string;
  unfinished: string;
  notUploaded: string;
}

export const defaultMessages: FileUploadMessages = {
  browse: 'Choose a file',
  browseMultiple: 'Choose files',
  drop: 'or drop it here',
  dropMultiple: 'or drop them here',
  remove: 'Remove {name}',
  cancel: 'Cancel the upload of {name}',
  retry: 'Retry the upload of {name}',
  dismiss: 'Dismiss the notice about {name}',
  added: 'Added {name}',
  removed: 'Removed {name}',
  uploading: 'Uploading…',
  uploaded: 'Uploaded',
  failed: 'Upload failed',
  cancelled: 'Upload cancelled',
  tooLarge: 'Too large: the size limit is {max}',
  wrongType: 'This type of file is not accepted. Use {accept}',
  tooMany: 'Only one file can be added',
  duplicate: 'Already added',
  folder: 'A folder cannot be added',
  required: 'Choose a file',
  unfinished: 'Wait until {name} is uploaded',
  notUploaded: '{name} is not uploaded. Retry, or remove it',
};

// ucodec/small has no charset that DICOM's or HL7's lists could name.
export const fromMedicalList = (name: string): string => name;
